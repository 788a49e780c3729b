// The screens that say one thing, and have at most one next action.

import { button, unitTitle } from './controls.js';
import { div, fill, h } from './dom.js';
import { act, get, state } from './server.js';
import { explain, t } from './words.js';

/** @import { Screen, State, View } from './types.js' */

/** @param {string} sign @param {string} title @param {import('./dom.js').Child[]} content */
function message(sign, title, ...content) {
    return div(
        'card message',
        h('div', { class: `sign ${sign}`, 'aria-hidden': 'true' }, sign === 'warn' && '!'),
        h('h1', {}, title),
        ...content,
    );
}

/** @returns {View} */
export function offlineScreen() {
    return {
        node: div('bench', message('warn', t('offline.title'), h('p', {}, t('problem.offline')), h('p', {}, t('stay-plugged')))),
    };
}

/** @param {Screen} screen @returns {View} */
export function waitScreen({ unit, serial }) {
    if (unit === undefined) {
        return { node: message('spinner', t('connecting')) };
    }
    const title = unit === 0 ? t('approved.title') : unitTitle({ number: unit, serial });
    return { node: message('spinner', title, h('p', {}, t('starting'))) };
}

function portButtons() {
    const list = div('row ports');
    async function find() {
        /** @type {string[]} */
        const ports = await get('ports');
        fill(
            list,
            ...ports.map(name => button(name, () => act('connect', { name }), { look: 'large' })),
            ports.length === 0 && h('p', { class: 'muted' }, t('connect.none')),
            button(t('connect.search'), find, { look: 'quiet' }),
        );
    }
    void find();
    return list;
}

/** @returns {View} */
export function connectScreen() {
    return {
        node: state.simulated
            ? message(
                  'none',
                  t('no-board'),
                  button(t('trouble.retry'), () => act('connect'), { key: 'Enter', look: 'primary large' }),
              )
            : message(
                  'none',
                  t('connect.title'),
                  h('p', {}, t('connect.hint')),
                  portButtons(),
                  state.mayBePowered && h('p', { class: 'notice' }, t('stay-plugged')),
              ),
    };
}

/** @param {NonNullable<State['trouble']>} trouble @returns {View} */
export function troubleScreen({ problem, file }) {
    const isAboutThePort = state.lot && ['link-lost', 'cannot-open'].includes(problem.code);
    const isFinal = !file || ['mixed', 'no-file', 'damaged'].includes(problem.code);
    const action = isFinal
        ? button(t('trouble.lots'), () => act('close'), { key: 'Enter', look: 'primary large' })
        : button(t('trouble.retry'), () => act('open', { lot: file }), { key: 'Enter', look: 'primary large' });
    return {
        node: message(
            'warn',
            explain(problem),
            h('p', {}, t(`advice.${problem.code}`)),
            state.mayBePowered && h('p', { class: 'notice' }, t('stay-plugged')),
            action,
            isAboutThePort && h('details', {}, h('summary', {}, t('trouble.ports')), portButtons()),
            problem.detail && h('small', { lang: 'en' }, problem.detail),
        ),
    };
}
