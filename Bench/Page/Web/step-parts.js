// What the screens of a step, of its defect and of the code have in common.

import { button, chips, DAMAGE_KINDS, field, kindOptions, saveFramesLink, textInput, unitTitle } from './controls.js';
import { ask } from './dialog.js';
import { div, h } from './dom.js';
import { Picture } from './picture.js';
import { act, state } from './server.js';
import { said, t } from './words.js';

/** @import { Screen, Step, Verbs } from './types.js' */

/** @param {Screen} screen @param {Step} step @param {string} title */
export function stepHead({ unit = 0, serial, whyByEye, canSaveFrames }, step, title) {
    const marks = Array.from({ length: step.count }, (_, index) => {
        const look = index === step.index ? 'now' : index > step.index ? '' : step.letters?.[index] === 'm' ? 'failed' : 'passed';
        return h('li', { class: look }, look === 'passed' ? '✓' : look === 'failed' ? '✕' : index + 1);
    });
    const saving = canSaveFrames && whyByEye !== 'approving' && saveFramesLink(false);
    const where = step.title && `${t('step.count', step.index + 1, step.count)} · ${said(step.title)}`;
    return div(
        'step-head',
        div(
            'row spread',
            h('p', {}, h('b', {}, unitTitle({ number: unit, serial })), h('span', { class: 'muted' }, where)),
            h('ol', { class: 'steps', 'aria-hidden': 'true' }, ...marks),
        ),
        h('h1', {}, title),
        whyByEye && h('div', { class: 'notice', id: 'why-by-eye' }, t('eye', t(`eye.${whyByEye}`)), saving),
        step.defects.length > 0 && h('p', { class: 'noted' }, `✕ ${step.defects.map(said).join(' · ')}`),
    );
}

/**
 * The expected picture, and the simulated glass if there is one.
 * @param {Step} step @param {(x: number, y: number) => void} [pointed]
 */
export function pictures(step, pointed) {
    const expected = step.expected && new Picture(t('picture.expected'), pointed);
    const glass = step.glass && new Picture(t('picture.glass'), pointed);
    const isWide = step.expected && step.expected.width > 2 * step.expected.height;
    return {
        node: div(`pictures ${isWide ? 'stacked' : ''}`, expected?.node, glass?.node),

        /** @param {Step | undefined} now */
        show(now) {
            expected?.show(now?.expected);
            glass?.show(now?.glass, now?.voltsFromBest);
        },

        /** @param {{column?: number, row?: number}} place */
        mark(place) {
            expected?.mark(place);
            glass?.mark(place);
        },
    };
}

/** @param {string} title @param {string[]} kinds @param {(values: Verbs['damage'] & Verbs['defect']) => unknown} send */
export function askForDefect(title, kinds, send) {
    ask(
        title,
        [
            chips('kind', t('defect.kind'), kindOptions(kinds), { required: true }),
            field(t('defect.words'), textInput('text')),
            h('p', { class: 'muted' }, t('defect.classes')),
        ],
        ['major', 'minor'].map(grade => ({
            label: t(`class.${grade}`),
            look: grade === 'major' ? 'bad' : 'warn',
            run: ({ kind, text }) => send({ kind, text, class: grade }),
        })),
    );
}

/** @param {'trouble' | 'stop'} how */
function askToEnd(how) {
    const seen = state;
    ask(t(`step.${how}`), [h('p', {}, t('step.end-hint'))], [{ label: t('step.end'), run: () => act(how, {}, seen) }]);
}

/** They end the unit with no verdict. @param {boolean} hasKeys */
export function endButtons(hasKeys) {
    return [
        button(t('step.trouble'), () => askToEnd('trouble'), { key: hasKeys ? 'X' : undefined, look: 'quiet' }),
        button(t('step.stop'), () => askToEnd('stop'), { key: hasKeys ? 'Q' : undefined, look: 'quiet' }),
    ];
}

/** The answers that are seldom needed. @param {Step} step */
export function otherAnswers(step) {
    /** The code's field takes all typing. @param {string} key */
    const look = key => ({ key: step.state === 'code' ? undefined : key, look: 'quiet' });
    return div(
        'row others',
        step.canGoBack && step.index > 0 && button(t('step.back'), () => act('back'), look('B')),
        step.state === 'step' && button(t('step.walk'), () => act('walk'), look('W')),
        button(t('step.damage'), () => askForDefect(t('step.damage'), DAMAGE_KINDS, values => act('damage', values)), look('D')),
        step.hasDamage && button(t('step.undamage'), () => act('undamage'), look('U')),
        ...endButtons(step.state !== 'code'),
    );
}
