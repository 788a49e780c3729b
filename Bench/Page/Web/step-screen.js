// A pattern to pass or fail, and the code that ends a unit.

import { button, field, textInput } from './controls.js';
import { div, fill, h } from './dom.js';
import { act, state } from './server.js';
import { otherAnswers, pictures, stepHead } from './step-parts.js';
import { endingUnit } from './typed-ahead.js';
import { said, t } from './words.js';

/** @import { Screen, Step, Verbs, View } from './types.js' */

/** @param {Screen} screen @param {Step} step @returns {View} */
export function stepScreen(screen, step) {
    const shown = pictures(step);
    const isContrast = step.volume !== undefined;
    const volume = h('b');

    /** @type {HTMLInputElement} */
    const typed = h('input', {
        type: 'number',
        min: 0,
        max: 63,
        keydown: event => event.key === 'Enter' && !event.repeat && pass(),
    });

    /**
     * On a slow bus, the next picture takes seconds. Until it comes, this screen is dimmed.
     * @template {keyof Verbs} Verb @param {Verb} what @param {Verbs[Verb]} [more]
     */
    async function answer(what, more) {
        await act(what, more);
        node.classList.add('answered');
    }

    // Real glass is ahead of the page, so there the board takes the value that it shows.
    function pass() {
        const onGlass = step.glass ? state.screen?.step?.volume : undefined;
        const passing = answer('pass', { volume: typed.value === '' ? onGlass : Math.round(typed.valueAsNumber) });
        return step.index === step.count - 1 ? endingUnit(passing) : passing;
    }

    const node = div(
        'screen',
        stepHead(screen, step, said(step.caption)),
        shown.node,
        step.name === 'rom-text' && !step.glass && h('p', { class: 'muted' }, t('step.rom')),
        isContrast && !step.glass && h('p', { class: 'muted' }, t('step.sweep')),
        div(
            'row answers',
            button(`✕ ${t('step.fail')}`, () => answer('fail'), { key: 'F', look: 'bad', id: 'fail' }),
            isContrast && div('volume', h('p', {}, t('step.volume'), volume), field(t('step.type-volume'), typed)),
            button(`✓ ${t(isContrast ? 'step.best' : 'step.pass')}`, pass, { key: 'Enter', look: 'good', id: 'pass' }),
        ),
        otherAnswers(step),
    );
    return {
        node,
        update({ screen: now }) {
            shown.show(now?.step);
            fill(volume, now?.step?.volume);
        },
    };
}

/** @param {Screen} screen @param {Step} step @returns {View} */
export function codeScreen(screen, step) {
    const shown = pictures(step);
    const code = textInput('code', { id: 'code', inputmode: 'numeric', 'data-takes-typing': true });
    const form = h(
        'form',
        {
            class: 'card code',
            submit: event => {
                event.preventDefault();
                return endingUnit(act('code', { text: code.value }));
            },
        },
        field(t('code.field'), code, t('code.hint')),
        h('button', { class: 'good large' }, t('code.confirm'), h('kbd', { 'aria-hidden': 'true' }, 'Enter')),
        button(`✕ ${t('code.none')}`, () => act('fail'), { look: 'bad', id: 'fail' }),
    );
    return {
        node: div(
            'screen',
            stepHead(screen, step, t('code.title')),
            div('beside', step.glass && shown.node, form),
            otherAnswers(step),
        ),
        focus: code,
        update: ({ screen: now }) => shown.show(now?.step),
    };
}
