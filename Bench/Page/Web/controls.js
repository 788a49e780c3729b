// The buttons, fields and labels that the views share.

import { div, h } from './dom.js';
import { address, choices } from './server.js';
import { language, said, t } from './words.js';

/** @import { Child } from './dom.js' */

export const PATTERN_KINDS = ['open', 'short', 'dot', 'spot', 'dead', 'flicker', 'shifted', 'crosstalk', 'contrast'];
export const DAMAGE_KINDS = ['glass', 'polariser', 'pins', 'backlight', 'other'];

/** Each colour has a sign and a word beside it. @type {Record<string, [tone: string, sign: string]>} */
export const LOOKS = {
    pass: ['good', '✓'],
    accept: ['good', '✓'],
    major: ['bad', '✕'],
    minor: ['bad', '✕'],
    reject: ['bad', '✕'],
    error: ['warn', '!'],
    hold: ['warn', '!'],
    stopped: ['plain', '■'],
    'no-verdict': ['warn', '!'],
    withdrawn: ['plain', '–'],
    incomplete: ['plain', '…'],
};

/** @param {string} name An inspection's outcome, or a lot's decision. */
export function badge(name) {
    const [tone, sign] = LOOKS[name];
    return h('span', { class: `badge ${tone}` }, h('span', { 'aria-hidden': 'true' }, sign), t(`is.${name}`));
}

/** @param {string} label @param {() => unknown} click @param {{key?: string, look?: string, id?: string}} [options] */
export function button(label, click, { key, look, id } = {}) {
    return h(
        'button',
        { type: 'button', class: look, id, 'aria-keyshortcuts': key, click },
        label,
        key && h('kbd', { 'aria-hidden': 'true' }, key === 'Escape' ? 'Esc' : key),
    );
}

/** @param {string} label @param {HTMLElement} control @param {string} [hint] */
export function field(label, control, hint) {
    return h('label', { class: 'field' }, h('span', {}, label), control, hint && h('small', {}, hint));
}

/** @param {string} name @param {import('./dom.js').Attributes} [more] */
export function textInput(name, more) {
    return h('input', { name, maxlength: 200, autocomplete: 'off', spellcheck: 'false', ...more });
}

/** @param {string} name @param {[value: string, label: string][]} options @param {string} [chosen] */
export function select(name, options, chosen) {
    return h('select', { name }, ...options.map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
}

/**
 * Radio buttons that look like keys.
 * @param {string} name @param {string} legend @param {[value: string, label: string][]} options
 * @param {{chosen?: string, numbered?: boolean, required?: boolean}} [more] The keys of numbered ones are 1 to 9, and 0.
 */
export function chips(name, legend, options, { chosen, numbered, required } = {}) {
    return h(
        'fieldset',
        { class: `chips ${name}` },
        h('legend', {}, legend),
        div(
            '',
            ...options.map(([value, label], index) =>
                h(
                    'label',
                    {},
                    h('input', {
                        type: 'radio',
                        name,
                        value,
                        required,
                        checked: value === chosen,
                        'aria-keyshortcuts': numbered && String((index + 1) % 10),
                    }),
                    numbered && h('kbd', { 'aria-hidden': 'true' }, (index + 1) % 10),
                    label,
                ),
            ),
        ),
    );
}

/** @param {string[]} kinds @returns {[string, string][]} */
export function kindOptions(kinds) {
    return kinds.map(kind => [kind, said(choices.kinds[kind])]);
}

/** @param {HTMLFormElement} form */
export function valuesOf(form) {
    return /** @type {Record<string, string>} */ (Object.fromEntries(new FormData(form)));
}

/** @param {string[]} headings @param {Child[][]} rows */
export function table(headings, rows) {
    return h(
        'table',
        {},
        h('thead', {}, h('tr', {}, ...headings.map(heading => h('th', { scope: 'col' }, heading)))),
        h('tbody', {}, ...rows.map(cells => h('tr', {}, ...cells.map(cell => h('td', {}, cell))))),
    );
}

/** @param {string} file @param {string} [look] */
export function reportLink(file, look = '') {
    return h(
        'a',
        { class: `button ${look}`, target: '_blank', href: address('report', { lot: file, lang: language }) },
        t('report'),
    );
}

/** @param {number} part @param {number} whole @param {string} label */
export function progress(part, whole, label) {
    return h('progress', { value: part, max: whole, 'aria-label': label });
}

/** @param {{number: number, serial?: string}} unit */
export function unitTitle({ number, serial }) {
    return serial ? `${t('unit', number)} · ${serial}` : t('unit', number);
}

/** Downloads what the camera saw of the last unit. @param {boolean} hasRoom Whether the hint is a line of its own. */
export function saveFramesLink(hasRoom) {
    const attributes = { href: 'recording', download: true, id: 'save-frames', class: 'button', title: t('camera.save.hint') };
    const link = h('a', attributes, t('camera.save'));
    return h('p', { class: 'save-frames' }, link, h('small', {}, t(hasRoom ? 'camera.save.hint' : 'camera.save.short')));
}
