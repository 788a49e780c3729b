// Says that something was refused, or done.

import { byId, div, fill, h } from './dom.js';
import { Refusal } from './server.js';
import { play } from './sound.js';
import { explain } from './words.js';

const SHOWN_MS = 6000;
let timer = 0;

/** @param {string} text @param {'refused' | 'done'} kind @param {string} [detail] */
export function toast(text, kind, detail) {
    const sign = h('b', { 'aria-hidden': 'true' }, kind === 'done' ? '✓' : '!');
    fill(byId('toast'), div(kind, sign, h('p', {}, text, detail && h('small', { lang: 'en' }, detail))));
    clearTimeout(timer);
    timer = setTimeout(clearToast, SHOWN_MS);
    if (kind === 'refused') {
        play('refused');
    }
}

export function clearToast() {
    fill(byId('toast'));
}

// So a click's handler needs no code of its own for a refusal.
addEventListener('unhandledrejection', event => {
    if (event.reason instanceof Refusal) {
        event.preventDefault();
        toast(explain(event.reason.problem), 'refused', event.reason.problem.detail);
    }
});
