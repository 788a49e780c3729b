// A defect that ends the unit. Until it is confirmed, it can be taken back as a slip.

import { button, unitTitle } from './controls.js';
import { div, h } from './dom.js';
import { act } from './server.js';
import { endingUnit } from './typed-ahead.js';
import { said, t } from './words.js';

/** @import { HeldDefect, Screen, View } from './types.js' */

/**
 * The key is Y, because Enter is what a scanner and a tired hand press.
 * @param {Screen} screen @param {HeldDefect} held @returns {View}
 */
export function confirmScreen({ unit = 0, serial }, held) {
    const raised = said(held.raised);
    return {
        node: div(
            'screen',
            div(
                'card message',
                h('p', {}, h('b', {}, unitTitle({ number: unit, serial }))),
                h('h1', {}, t('confirm.title')),
                h('p', { class: 'noted held' }, `✕ ${said(held.defect)}`),
                raised !== '' && h('p', { class: 'notice' }, raised),
                h('p', {}, t('confirm.hint')),
            ),
            div(
                'row answers',
                button(t('confirm.no'), () => act('back'), { key: 'B', id: 'back' }),
                button(`✕ ${t('confirm.yes')}`, () => endingUnit(act('confirm')), { key: 'Y', look: 'bad', id: 'confirm' }),
            ),
        ),
    };
}
