// Talks to cog. The page keeps no state of a lot: it shows what the server sends.

/** @import { ProblemCode, State, Verbs } from './types.js' */

const RETRY_MS = 1000;

/** @type {State} */
export let state = { version: -1, showing: -1, simulated: false, mayBePowered: false };

/** @type {import('./types.js').Choices} */
export const choices = await get('choices');

export class Refusal extends Error {
    /** @param {ProblemCode} problem */
    constructor(problem) {
        super(problem.code);
        this.problem = problem;
    }
}

/** @param {string} route @param {Record<string, string | number | undefined>} query */
export function address(route, query) {
    return `${route}?${new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value ?? '')]))}`;
}

/** @param {string} url @param {RequestInit} [request] @returns {Promise<any>} */
export async function get(url, request) {
    const reply = await fetch(url, request).catch(() => undefined);
    if (!reply || reply.status === 403) {
        throw new Refusal({ code: 'offline', values: [] });
    }
    if (!reply.ok) {
        throw new Refusal(await reply.json());
    }
    return reply.json();
}

/** @param {string} route @param {object} body */
export function post(route, body) {
    return get(route, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });
}

/**
 * Answers a screen. The server refuses the answer if that screen has gone.
 * @template {keyof Verbs} Verb
 * @param {Verb} what @param {Verbs[Verb]} [more] @param {State} [seen] The state that the person was looking at.
 */
export function act(what, more, seen = state) {
    const { lot, showing, screen } = seen;

    /** @type {import('./types.js').Request} */
    const looking = { lot: lot?.file, showing, unit: screen?.unit, step: screen?.step?.name };
    return post('do', { do: what, ...looking, ...more });
}

/**
 * Follows the state by long polling. A hidden tab does not ask, because a browser has few connections for each server.
 * @param {(isOnline: boolean) => void} changed
 */
export async function follow(changed) {
    for (;;) {
        while (document.hidden) {
            await new Promise(resolve => document.addEventListener('visibilitychange', resolve, { once: true }));
        }
        const next = await get(`state?after=${state.version}`).catch(() => undefined);
        state = next ?? { ...state, version: -1 };
        changed(next !== undefined);
        if (!next) {
            await new Promise(resolve => setTimeout(resolve, RETRY_MS));
        }
    }
}
