// The lots of the folder: find one or a serial number, go on with a lot, or start another.

import { badge, button, field, progress, reportLink, select, table, textInput } from './controls.js';
import { div, fill, h } from './dom.js';
import { startLotLike } from './new-lot-view.js';
import { act, address, get, state } from './server.js';
import { t, time } from './words.js';

/** @import { Folder, ListedLot, Search, Sighting, View } from './types.js' */

const DECISIONS = ['incomplete', 'accept', 'hold', 'reject'];

/** @param {string} file */
async function open(file) {
    if (state.lot?.file !== file) {
        await act('open', { lot: file });
    }
    location.hash = 'inspect';
}

/** @param {ListedLot} lot */
function rowOf(lot) {
    const isUnfinished = lot.decision === 'incomplete';
    return [
        div('', h('b', {}, lot.name), h('small', {}, lot.file, lot.isSimulated && ` · ${t('simulated')}`)),
        div('', lot.supplier, h('small', {}, [lot.order, lot.dateCode].filter(Boolean).join(' · '))),
        lot.module,
        h('time', {}, time(lot.at)),
        div('', `${lot.judged} / ${lot.needed}`, progress(lot.judged, lot.needed, t('progress'))),
        badge(lot.decision),
        div(
            'row end',
            button(t(isUnfinished ? 'lots.continue' : 'lots.open'), () => open(lot.file), {
                look: isUnfinished ? 'primary' : '',
            }),
            reportLink(lot.file),
            button(t('lots.like'), () => startLotLike(lot), { look: 'quiet like' }),
        ),
    ];
}

/** @param {ListedLot} lot @param {string} words Each must be somewhere in the lot's particulars. */
function fits({ name, file, supplier, module, order, dateCode, like }, words) {
    /** @param {string} text */
    const plain = text => text.normalize('NFKC').toLowerCase();
    const particulars = plain([name, file, supplier, module, order, dateCode, like.part].join(' '));
    return plain(words)
        .split(' ')
        .every(word => particulars.includes(word));
}

/** @param {Sighting} unit */
function sightingRow(unit) {
    return [
        div('', h('b', {}, unit.serial), unit.correctedTo && h('small', {}, t('lots.corrected', unit.correctedTo))),
        div('row', ...unit.outcomes.map(badge)),
        t('unit', unit.number),
        h('time', {}, time(unit.at)),
        div('row', unit.lot, badge(unit.decision)),
        div(
            'row end',
            button(t('lots.open'), () => open(unit.file)),
            reportLink(unit.file),
        ),
    ];
}

/** @param {Search} found */
function sightings({ total, units }) {
    const headings = ['serial', 'units.result', 'units.unit', 'time', 'lot', 'lots.actions'].map(key => t(key));
    return [
        total === 0 ? h('p', { class: 'empty' }, t('lots.not-found')) : table(headings, units.map(sightingRow)),
        total > units.length && h('p', { class: 'muted' }, t('lots.first-found', units.length, total)),
    ];
}

/** @param {Folder} folder @param {(lot: ListedLot) => boolean} isWanted */
function listOf({ lots, unreadable }, isWanted) {
    const headings = ['lot', 'supplier', 'module', 'lots.started', 'progress', 'decision', 'lots.actions'].map(key => t(key));
    const rows = lots.filter(isWanted).reverse().map(rowOf);
    return [
        lots.length === 0 && div('empty', h('h2', {}, t('lots.none')), h('p', {}, t('lots.first'))),
        lots.length > 0 && (rows.length === 0 ? h('p', { class: 'empty' }, t('lots.no-match')) : table(headings, rows)),
        unreadable.length > 0 && h('p', { class: 'notice' }, t('lots.unreadable', unreadable.join(', '))),
    ];
}

/** @returns {View} */
export function lotsView() {
    const list = div('', h('p', { class: 'empty' }, t('reading')));
    const words = textInput('filter', { type: 'search', placeholder: t('lots.filter-hint') });
    const decision = select('decision', [
        ['', t('lots.any')],
        ...DECISIONS.map(name => /** @type {[string, string]} */ ([name, t(`is.${name}`)])),
    ]);

    // After a scan's Enter, the next scan replaces the text.
    const serial = textInput('serial', { type: 'search', keydown: event => event.key === 'Enter' && event.target.select() });
    const folder = get('lots');
    let asked = 0;

    async function show() {
        const turn = ++asked;
        const content =
            serial.value.trim() === ''
                ? listOf(await folder, lot => fits(lot, words.value) && [lot.decision, ''].includes(decision.value))
                : sightings(await get(address('search', { serial: serial.value })));
        if (turn === asked) {
            fill(list, ...content);
        }
    }

    /** The list shows either lots or units. @param {Event} event */
    function changed(event) {
        serial.value = event.target === serial ? serial.value : '';
        return show();
    }

    void show();
    const filters = h(
        'div',
        { class: 'row filters', input: changed },
        field(t('lots.filter'), words),
        field(t('decision'), decision),
        field(t('lots.search'), serial),
    );
    const create = h('a', { class: 'button primary large', href: '#new', id: 'new' }, `+ ${t('new.title')}`);
    return {
        node: div('sheet', div('row spread', h('h1', {}, t('tab.lots')), create), div('card', filters, list)),
        focus: create,
    };
}
