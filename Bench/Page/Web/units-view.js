// Every unit of the open lot, a part at a time, with the lot's decision and its report.

import { badge, button, field, reportLink, table, textInput } from './controls.js';
import { askForDecision, decisionHeading, decisionReasons } from './decision.js';
import { div, fill, h } from './dom.js';
import { act, address, get, state } from './server.js';
import { standing } from './standing.js';
import { openUnit } from './unit-actions.js';
import { language, said, t, time } from './words.js';

/** @import { Lot, Unit, Units, View } from './types.js' */

/** @param {Unit} unit */
function rowOf({ inspections }) {
    const last = inspections[inspections.length - 1];
    const photos = inspections.reduce((sum, entry) => sum + entry.photos + entry.questionPhotos, 0);
    const findings = [...inspections.map(entry => said(entry.findings)), photos > 0 && t('photo.count', photos)];
    return [
        button(t('unit', last.number), () => openUnit(last.number), { look: 'link', id: `unit-${last.number}` }),
        last.serial,
        div('row', ...inspections.slice(-3).map(entry => badge(entry.outcome))),
        findings.filter(Boolean).join(' · '),
        h('time', {}, time(last.at)),
        last.operator,
    ];
}

/** @param {Lot} lot */
function summaryOf(lot) {
    const csv = address('report', { lot: lot.file, lang: language, format: 'csv' });
    return [
        decisionHeading(lot),
        ...decisionReasons(lot),
        div(
            'row',
            reportLink(lot.file, 'primary'),
            h('a', { class: 'button', href: csv }, 'CSV'),
            button(t('decide'), askForDecision, { id: 'decide' }),
            button(t('lot.close'), () => act('close')),
        ),
    ];
}

/** @returns {View} */
export function unitsView() {
    const summary = div('card conclusion');
    const list = div('list');
    const side = h('aside', { id: 'standing', 'aria-label': t('standing') });
    const find = textInput('find', { type: 'search', input: () => load(0) });
    const onlyFindings = h('input', { type: 'checkbox', change: () => load(0) });
    let records = -1;
    let skipped = 0;
    let asked = 0;

    /** @param {number} skip */
    async function load(skip) {
        const turn = ++asked;

        /** @type {Units} */
        const { total, partSize, units } = await get(
            address('units', {
                lot: state.lot?.file,
                find: find.value,
                only: onlyFindings.checked ? 'findings' : '',
                skip,
            }),
        );
        if (turn !== asked) {
            return;
        }
        skipped = skip;
        const headings = ['units.unit', 'serial', 'units.result', 'units.findings', 'time', 'operator'].map(key => t(key));
        fill(
            list,
            total === 0 ? h('p', { class: 'empty' }, t('units.none')) : table(headings, units.map(rowOf)),
            total > partSize &&
                div(
                    'row end',
                    t('units.range', skip + 1, skip + units.length, total),
                    skip > 0 && button(t('units.newer'), () => load(skip - partSize)),
                    skip + partSize < total && button(t('units.older'), () => load(skip + partSize)),
                ),
        );
    }

    const filters = div(
        'row filters',
        field(t('units.find'), find),
        h('label', { class: 'tick' }, onlyFindings, t('units.only')),
    );
    return {
        node: div('bench', div('sheet', summary, div('card', filters, list)), side),
        update({ lot }) {
            if (lot && lot.records !== records) {
                records = lot.records;
                fill(summary, ...summaryOf(lot));
                fill(side, ...standing(lot));
                void load(skipped);
            }
        },
    };
}
