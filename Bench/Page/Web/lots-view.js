// The lots of the folder: go on with one, or start another.

import { badge, button, progress, reportLink, table } from './controls.js';
import { div, fill, h } from './dom.js';
import { act, get, state } from './server.js';
import { t, time } from './words.js';

/** @import { Folder, ListedLot, View } from './types.js' */

/** @param {ListedLot} lot */
async function open(lot) {
    if (state.lot?.file !== lot.file) {
        await act('open', { lot: lot.file });
    }
    location.hash = 'inspect';
}

/** @param {ListedLot} lot */
function rowOf(lot) {
    const isUnfinished = lot.decision === 'incomplete';
    return [
        div('', h('b', {}, lot.name), h('small', {}, lot.file, lot.isSimulated && ` · ${t('simulated')}`)),
        lot.supplier,
        lot.module,
        h('time', {}, time(lot.at)),
        div('', `${lot.judged} / ${lot.needed}`, progress(lot.judged, lot.needed, t('progress'))),
        badge(lot.decision),
        div(
            'row end',
            button(t(isUnfinished ? 'lots.continue' : 'lots.open'), () => open(lot), { look: isUnfinished ? 'primary' : '' }),
            reportLink(lot.file),
        ),
    ];
}

/** @returns {View} */
export function lotsView() {
    const list = div('card', h('p', { class: 'empty' }, t('reading')));
    void get('lots').then((/** @type {Folder} */ { lots, unreadable }) => {
        const headings = ['lot', 'supplier', 'module', 'lots.started', 'progress', 'decision', 'lots.actions'].map(key => t(key));
        fill(
            list,
            lots.length === 0
                ? div('empty', h('h2', {}, t('lots.none')), h('p', {}, t('lots.first')))
                : table(headings, lots.reverse().map(rowOf)),
            unreadable.length > 0 && h('p', { class: 'notice' }, t('lots.unreadable', unreadable.join(', '))),
        );
    });
    const create = h('a', { class: 'button primary large', href: '#new', id: 'new' }, `+ ${t('new.title')}`);
    return { node: div('sheet', div('row spread', h('h1', {}, t('tab.lots')), create), list), focus: create };
}
