// A lot's decision: why it is as it is, and a person's own.

import { badge, button, chips, field, textInput } from './controls.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { act, state } from './server.js';
import { said, t } from './words.js';

/** @import { Lot } from './types.js' */

/** @param {Lot} lot */
export function decisionHeading(lot) {
    return h('h1', { class: 'decision' }, t('decision.of-lot'), badge(lot.decision));
}

/** @param {Lot} lot */
export function decisionReasons(lot) {
    const advice = said(lot.advice);
    return [
        h('p', {}, said(lot.decided) || t(`why.${lot.decision}`, lot.judged, lot.needed)),
        lot.doubts.length > 0 &&
            h(
                'ul',
                { class: 'doubts', tabindex: 0 },
                ...lot.doubts.map(doubt => h('li', {}, said(doubt))),
                lot.moreDoubts > 0 && h('li', {}, t('decision.more', lot.moreDoubts)),
            ),
        advice !== '' && h('p', {}, h('b', {}, advice)),
        lotWarnings(lot),
    ];
}

/** What does not change the decision, but must be seen: earlier lots, and classes that are too mild. @param {Lot} lot */
export function lotWarnings(lot) {
    const warnings = said(lot.warnings);
    return (
        warnings !== '' &&
        h(
            'div',
            { class: 'notice row spread', id: 'warnings' },
            h('p', { tabindex: 0 }, warnings),
            lot.canDenyResubmission && button(t('earlier.deny'), askToDenyResubmission, { id: 'deny' }),
        )
    );
}

function askToDenyResubmission() {
    const seen = state;
    ask(
        t('earlier.deny'),
        [h('p', {}, t('earlier.deny-hint')), field(t('reason'), textInput('text', { required: true, maxlength: 1000 }))],
        [{ label: t('save'), run: ({ text }) => act('not-resubmitted', { text }, seen) }],
    );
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
