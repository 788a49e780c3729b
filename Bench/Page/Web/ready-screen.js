// Between units: the last verdict, which stays until the next unit starts, and the question of which panel is next.

import { button, field, LOOKS, reportLink, select, textInput, unitTitle } from './controls.js';
import { ask } from './dialog.js';
import { div, h } from './dom.js';
import { askForDecision, decisionSummary } from './decision.js';
import { act, Refusal, state } from './server.js';
import { addPhoto, askForNote, askToRedo, openUnit } from './unit-actions.js';
import { said, t } from './words.js';

/** @import { Inspection, Lot, Next, Screen, View } from './types.js' */

/** @param {Inspection} result @param {boolean} isOff */
function verdict(result, isOff) {
    const [tone, sign] = LOOKS[result.outcome];
    const isFail = result.outcome === 'major' || result.outcome === 'minor';
    return h(
        'div',
        { class: `verdict ${tone}`, role: 'status' },
        div(
            'row spread',
            h('b', {}, unitTitle(result)),
            isOff &&
                div(
                    'row',
                    button(result.photos > 0 ? t('photo.more', result.photos) : t('photo.add'), () => addPhoto(result.number), {
                        id: 'photo',
                    }),
                    button(t('note.add'), () => askForNote(result)),
                    button(t('unit.more'), () => openUnit(result.number)),
                ),
        ),
        h('p', { class: 'word' }, h('span', { 'aria-hidden': 'true' }, sign), t(isFail ? 'is.fail' : `is.${result.outcome}`)),
        h('p', { class: 'findings' }, said(result.findings)),
        h('p', { class: `plug ${isOff ? 'off' : 'on'}` }, isOff ? `⏏ ${t('unplug.now')}` : `… ${t('unplug.wait')}`),
    );
}

/** @param {string} serial @param {string} [fault] */
async function scan(serial, fault) {
    try {
        await act('scan', { text: serial, fault });
    } catch (error) {
        const problem = error instanceof Refusal ? error.problem : undefined;
        const number = Number(problem?.values[0]);
        const another = { label: t('ready.another'), run: () => act('another', { text: serial, fault }) };
        if (problem?.code === 'maybe-same') {
            ask(
                t('problem.maybe-same', number, serial),
                [],
                [{ label: t('ready.same'), run: () => act('same', { unit: number, text: serial, fault }) }, another],
            );
        } else if (problem?.code === 'repeated-serial') {
            ask(
                t('problem.repeated-serial', number, serial),
                [h('p', {}, t('ready.repeated'))],
                [{ label: t('redo'), run: () => askToRedo({ number, serial }, true) }, another],
            );
        } else {
            throw error;
        }
    }
}

/** @param {Lot} lot @param {Next} next @param {string[] | undefined} faults */
function scanForm(lot, { number, unfinished, isFinished }, faults) {
    const fault =
        faults &&
        select('fault', [
            ['', t('fault.none')],
            ...faults.map(name => /** @type {[string, string]} */ ([name, t(`fault.${name}`)])),
        ]);
    const another = () => act('another', { fault: fault?.value });

    function start() {
        const serial = input.value.trim();
        input.value = '';
        if (serial !== '') {
            return scan(serial, fault?.value);
        }

        // A tired hand presses Enter whichever panel is plugged in.
        const needsScan = unfinished || isFinished || lot.serialPattern;
        return needsScan ? Promise.reject(new Refusal({ code: 'scan-first', values: [] })) : another();
    }

    /** A scanner ends with Enter or with Tab. @param {KeyboardEvent} event */
    function onKey(event) {
        if (event.key === 'Tab' && !event.shiftKey && input.value !== '') {
            event.preventDefault();
            void start();
        }
    }

    const input = textInput('serial', {
        id: 'serial',
        maxlength: false,
        placeholder: lot.serialPattern,
        'data-takes-typing': true,
        keydown: onKey,
    });
    const question = unfinished
        ? t('ready.unfinished', unitTitle(unfinished))
        : t(isFinished ? 'ready.open' : 'ready.plug', number);
    const form = h(
        'form',
        {
            class: 'card scan',
            submit: event => {
                event.preventDefault();
                return start();
            },
        },
        h(isFinished ? 'h2' : 'h1', {}, question),
        div(
            'row',
            field(t('serial'), input),
            fault && field(t('fault'), fault),
            !unfinished &&
                h('button', { class: 'primary large' }, t('ready.start'), h('kbd', { 'aria-hidden': 'true' }, 'Enter')),
        ),
        unfinished &&
            div(
                'row',
                button(t('ready.same'), () => act('same', { unit: unfinished.number, fault: fault?.value }), {
                    look: 'primary large',
                    id: 'same',
                }),
                button(t('ready.another'), () => act('skip'), { look: 'large', id: 'skip' }),
            ),
        !unfinished &&
            !isFinished &&
            div(
                'row spread',
                h('p', { class: 'muted' }, t(lot.serialPattern ? 'ready.pattern' : 'ready.hint', lot.serialPattern)),
                lot.serialPattern && button(t('ready.unlabelled'), another, { look: 'quiet' }),
            ),
    );
    return { form, input };
}

/** @param {Lot} lot @param {Next} next */
function conclusion(lot, next) {
    return div(
        'card conclusion',
        ...decisionSummary(lot, 'h1'),
        div(
            'row',
            reportLink(lot.file, 'primary'),
            button(t('decide'), askForDecision, { id: 'decide' }),
            next.hasMorePanels && button(t('ready.more'), () => act('more')),
            button(t('lot.close'), () => act('close')),
        ),
    );
}

/** @param {Lot} lot @param {Screen} screen @returns {View} */
export function readyScreen(lot, { next, result, faults }) {
    const last = result && verdict(result, next !== undefined);
    if (!next) {
        return { node: div('screen', last, div('card scan waiting', h('h1', {}, t('unplug.saved')))) };
    }
    const scanning = !next.isFinished || lot.canLiftHold ? scanForm(lot, next, faults) : undefined;
    const stages = ['plug', 'scan', ...(state.camera ? ['camera', 'last-look'] : ['look', 'code'])];
    const welcome =
        !next.isFinished && h('ol', { class: 'card welcome' }, ...stages.map(name => h('li', {}, t(`welcome.${name}`))));
    return {
        node: div(
            `screen ${next.isFinished ? 'finished' : ''}`,
            last ?? welcome,
            next.isFinished && conclusion(lot, next),
            scanning?.form,
        ),
        focus: scanning?.input,
    };
}
