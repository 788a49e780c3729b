// Between units, with the camera on: which approved unit it compares with, or the request to show it one.

import { button, saveFramesLink, unitTitle } from './controls.js';
import { div, h } from './dom.js';
import { act } from './server.js';
import { t } from './words.js';

/** @import { Approval } from './types.js' */

/** @param {Approval} approval @param {() => string | undefined} fault That of a simulated panel. */
export function approvedCard({ kind, number, need, whyFailed, unitToShow, isJustShown, canSave }, fault) {
    if (kind) {
        const text = h('p', {}, isJustShown && h('b', {}, `⏏ ${t('approved.unplug')} `), t(`approved.is.${kind}`, number));
        return h('div', { class: 'row spread approved', id: 'approved' }, text, canSave && saveFramesLink(false));
    }

    /** @param {string} label @param {string} id @param {number} [unit] */
    const show = (label, id, unit) => button(label, () => act('approved', { unit, fault: fault() }), { id });
    return h(
        'div',
        { class: 'card approved wanted', id: 'approved' },
        h('h2', {}, t(`approved.${need}`)),
        whyFailed && h('p', { class: 'notice', role: 'alert' }, `! ${t('approved.failed', t(`eye.${whyFailed}`))}`),
        h('p', {}, t(unitToShow ? 'approved.how-again' : 'approved.how')),
        div(
            'row',
            show(t('approved.sample'), 'sample'),
            unitToShow && show(t('approved.again', unitTitle(unitToShow)), 'approved-again', unitToShow.number),
        ),
        canSave && saveFramesLink(Boolean(whyFailed)),
    );
}
