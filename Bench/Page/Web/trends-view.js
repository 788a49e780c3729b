// First-pass yield, the commonest defects and the contrast, across the lots and the suppliers of the folder.

import { barChart, yieldChart } from './charts.js';
import { badge, field, LOOKS, select } from './controls.js';
import { div, fill, h } from './dom.js';
import { choices, get, state } from './server.js';
import { said, t } from './words.js';

/** @import { Folder, ListedLot, View } from './types.js' */

const MOST_LOTS = 16;
const MOST_KINDS = 8;

/** @param {ListedLot[]} lots */
function yieldOf(lots) {
    const panels = lots.reduce((sum, lot) => sum + lot.panels, 0);
    const good = lots.reduce((sum, lot) => sum + lot.passedFirst, 0);

    // As in a report, it is never rounded up to 100 while a panel is bad.
    const value = Math.min((100 * good) / panels, good < panels ? 99.9 : 100);
    return { panels, good, value, text: `${value.toFixed(1)}%` };
}

/** @param {ListedLot[]} lots @returns {Map<string, string>} Each supplier's name, by its key. */
function suppliersOf(lots) {
    return new Map(lots.map(lot => [lot.supplierKey, lot.supplier ?? t('trends.no-supplier')]));
}

/** @param {ListedLot[]} lots */
function commonestKinds(lots) {
    return Object.keys(choices.kinds)
        .map(kind => ({ label: said(choices.kinds[kind]), value: lots.reduce((sum, lot) => sum + (lot.kinds[kind] ?? 0), 0) }))
        .filter(bar => bar.value > 0)
        .sort((first, second) => second.value - first.value)
        .slice(0, MOST_KINDS)
        .map(bar => ({ ...bar, text: String(bar.value), tone: 'bad' }));
}

/** Only lots of one module can be compared, so each module has its own table. @param {ListedLot[]} lots */
function contrastCards(lots) {
    const measured = lots.filter(lot => lot.contrast);

    /** @param {ListedLot} lot */
    const row = ({ name, at, contrast }) =>
        h('tr', {}, ...[name, at.slice(0, 10), ...(contrast?.cells ?? []).map(said)].map(cell => h('td', {}, cell)));
    return [...new Set(measured.map(lot => lot.module))].map(module => {
        const own = measured.filter(lot => lot.module === module).slice(-MOST_LOTS);
        const latest = own[own.length - 1];
        const headings = t('same.headings').split('|');
        return div(
            'card same',
            h('h2', {}, `${t('same.title')} ${module}`),
            h('p', {}, h('b', {}, `${latest.name}${t('mark.colon')}`), said(latest.contrast?.advice)),
            h(
                'table',
                {},
                h('thead', {}, h('tr', {}, ...headings.map(heading => h('th', {}, heading)))),
                h('tbody', {}, ...own.map(row)),
            ),
            h('p', { class: 'muted' }, t('same.remark')),
        );
    });
}

/** @param {ListedLot[]} lots */
function chartsOf(lots) {
    if (lots.length === 0) {
        return [div('card', h('p', { class: 'empty' }, t('trends.none')))];
    }
    const total = yieldOf(lots);
    const byLot = lots
        .slice(-MOST_LOTS)
        .map(lot => ({ ...yieldOf([lot]), label: lot.name, tone: LOOKS[lot.decision][0], sign: LOOKS[lot.decision][1] }));
    const bySupplier = [...suppliersOf(lots)]
        .map(([key, label]) => {
            const found = yieldOf(lots.filter(lot => lot.supplierKey === key));
            return { label, value: found.value, text: `${found.text} (${found.good}/${found.panels})` };
        })
        .sort((first, second) => second.value - first.value);
    const kinds = commonestKinds(lots);

    /** @param {string} label @param {string | number} value */
    const tile = (label, value) => div('card', h('p', { class: 'muted' }, label), h('p', { class: 'figure' }, h('b', {}, value)));
    return [
        div(
            'tiles',
            tile(t('first-pass'), total.text),
            tile(t('trends.panels'), total.panels),
            tile(t('tab.lots'), lots.length),
            tile(t('trends.rejected'), lots.filter(lot => lot.decision === 'reject').length),
        ),
        div(
            'card',
            div(
                'row spread',
                h('h2', {}, t('trends.by-lot')),
                div('row', ...['accept', 'reject', 'hold', 'incomplete'].map(badge)),
            ),
            yieldChart(t('trends.by-lot'), byLot),
        ),
        div(
            'halves',
            div('card', h('h2', {}, t('trends.by-supplier')), barChart(t('trends.by-supplier'), bySupplier, 100)),
            div(
                'card',
                h('h2', {}, t('trends.kinds')),
                kinds.length === 0
                    ? h('p', { class: 'empty' }, t('trends.no-defects'))
                    : barChart(t('trends.kinds'), kinds, kinds[0].value),
            ),
        ),
        ...contrastCards(lots),
    ];
}

/** @returns {View} */
export function trendsView() {
    const head = div('row spread', h('h1', {}, t('tab.trends')));
    const charts = div('charts', h('p', { class: 'empty' }, t('reading')));
    void get('lots').then((/** @type {Folder} */ folder) => {
        // Simulated lots say nothing of a real supplier, so the two kinds are never in one chart.
        const lots = folder.lots.filter(lot => lot.panels > 0 && !lot.isCopy && lot.isSimulated === state.simulated);
        const supplier = select('supplier', [['*', t('trends.all')], ...suppliersOf(lots)]);
        const draw = () => fill(charts, ...chartsOf(lots.filter(lot => ['*', lot.supplierKey].includes(supplier.value))));
        supplier.addEventListener('change', draw);
        head.append(div('filters', field(t('supplier'), supplier)));
        draw();
    });
    return { node: div('sheet', head, charts) };
}
