// Where the lot stands: its progress, each class against its limit, and the latest units.

import { badge, progress } from './controls.js';
import { div, h } from './dom.js';
import { t } from './words.js';

/** @import { Lot } from './types.js' */

/** @param {Lot['classes'][number]} count */
function classCard(count) {
    const tone = count.bad >= count.reject ? 'bad' : count.atWorst > 0 ? 'warn' : '';
    return div(
        `count ${tone}`,
        div('row spread', h('h3', {}, t(`standing.${count.class}`)), h('b', {}, count.bad)),
        h('p', {}, t('standing.class', count.inspected, count.sample)),
        h('p', {}, t('standing.reject', count.reject)),
        count.atWorst > count.bad && h('p', {}, t('standing.worst', count.atWorst)),
    );
}

/** @param {Lot} lot */
export function standing(lot) {
    return [
        div(
            '',
            h('h2', { title: lot.name }, lot.name),
            h('p', { class: 'muted' }, [lot.module, lot.supplier].filter(Boolean).join(' · ')),
            lot.isResubmitted && h('span', { class: 'badge warn' }, t('earlier.badge')),
        ),
        div(
            '',
            div('row spread', h('p', { class: 'figure' }, h('b', {}, lot.judged), ` / ${lot.needed}`), badge(lot.decision)),
            progress(lot.judged, lot.needed, t('progress')),
        ),
        ...lot.classes.map(classCard),
        lot.firstPass !== undefined && div('row spread', t('first-pass'), h('b', {}, `${lot.firstPass.toFixed(1)}%`)),
        lot.recent.length > 0 &&
            div(
                'recent',
                h('h3', {}, t('standing.recent')),
                h(
                    'ul',
                    {},
                    ...lot.recent.map(unit =>
                        h('li', {}, h('b', {}, unit.number), h('span', { class: 'serial' }, unit.serial), badge(unit.outcome)),
                    ),
                ),
            ),
    ];
}
