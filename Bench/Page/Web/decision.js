// A lot's decision: why it is as it is, and a person's own.

import { badge, chips, field, textInput } from './controls.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { act, state } from './server.js';
import { said, t } from './words.js';

/** @param {import('./types.js').Lot} lot @param {'h1' | 'h2'} level */
export function decisionSummary(lot, level) {
    const why = said(lot.decided);
    return [
        h(level, { class: 'decision' }, t('decision.of-lot'), badge(lot.decision)),
        h('p', {}, why || t(`why.${lot.decision}`, lot.judged, lot.needed)),
        lot.doubts.length > 0 &&
            h(
                'ul',
                { class: 'doubts', tabindex: 0 },
                ...lot.doubts.map(doubt => h('li', {}, said(doubt))),
                lot.moreDoubts > 0 && h('li', {}, t('decision.more', lot.moreDoubts)),
            ),
        lot.decision === 'hold' && h('p', {}, h('b', {}, t(lot.canLiftHold ? 'hold.verdicts' : 'hold.person'))),
    ];
}

export function askForDecision() {
    const seen = state;
    ask(
        t('decide'),
        [
            h('p', {}, t('decide.hint')),
            chips(
                'decision',
                t('decision'),
                [
                    ['accept', `✓ ${t('is.accept')}`],
                    ['reject', `✕ ${t('is.reject')}`],
                ],
                { required: true },
            ),
            field(t('decide.by'), textInput('name', { required: true })),
            field(t('reason'), textInput('text', { required: true, maxlength: 1000 })),
        ],
        [{ label: t('decide.record'), run: ({ decision, name, text }) => act('decide', { decision, name, text }, seen) }],
    );
}
