// Between units: the last verdict, which stays until the next unit starts, and the question of which panel is next.

import { approvedCard } from './approved-card.js';
import { badge, button, field, LOOKS, reportLink, saveFramesLink, select, textInput, unitTitle } from './controls.js';
import { ask } from './dialog.js';
import { div, h } from './dom.js';
import { askForDecision, decisionReasons, lotWarnings } from './decision.js';
import { act, Refusal, state } from './server.js';
import { toast } from './toast.js';
import { addPhoto, askForNote, askToRedo, openUnit } from './unit-actions.js';
import { explain, said, t } from './words.js';

/** @import { Inspection, Lot, Next, Screen, View } from './types.js' */

/** @param {Inspection} result */
function unitButtons(result) {
    const photoLabel = result.photos > 0 ? t('photo.more', result.photos) : t('photo.add');
    return div(
        'row',
        button(photoLabel, () => addPhoto(result.number), { id: 'photo' }),
        button(t('note.add'), () => askForNote(result)),
        button(t('unit.more'), () => openUnit(result.number)),
    );
}

/** @param {string} sign @param {string} word */
function largeWord(sign, word) {
    return h('p', { class: 'word' }, h('span', { 'aria-hidden': 'true' }, sign), word);
}

/** @param {Inspection} result @param {boolean} isOff */
function verdict(result, isOff) {
    const [tone, sign] = LOOKS[result.outcome];
    const isFail = result.outcome === 'major' || result.outcome === 'minor';
    return h(
        'div',
        { class: `verdict ${tone}`, role: 'status' },
        div('row spread', h('b', {}, unitTitle(result)), isOff && unitButtons(result)),
        largeWord(sign, t(isFail ? 'is.fail' : `is.${result.outcome}`)),
        h('p', { class: 'findings' }, said(result.findings)),
        h('p', { class: `plug ${isOff ? 'off' : 'on'}` }, isOff ? `⏏ ${t('unplug.now')}` : `… ${t('unplug.wait')}`),
    );
}

/** The last unit's verdict, where something else needs the room. @param {Inspection} result */
function lastUnit(result) {
    return div(
        'card last-unit',
        div(
            'row spread',
            div('row', h('b', {}, t('decision.last-unit', unitTitle(result))), badge(result.outcome)),
            unitButtons(result),
        ),
        h('p', { class: 'findings' }, h('b', {}, `⏏ ${t('unplug.now')} `), said(result.findings)),
    );
}

/** @param {string} serial @param {Inspection | undefined} unfinished @param {string} [fault] */
async function scan(serial, unfinished, fault) {
    try {
        await act('scan', { text: serial, fault });
    } catch (error) {
        const problem = error instanceof Refusal ? error.problem : undefined;
        const unit = { number: Number(problem?.values[0]), serial };
        const known = { scanned: serial, fault, needsReason: true };
        const another = { label: t('ready.another'), run: () => act('another', { text: serial, fault }) };
        if (problem?.code === 'why-again') {
            askToRedo('scan', unit, known);
        } else if (problem?.code === 'maybe-same') {
            const same = () => askToRedo('same', unit, { ...known, needsReason: unfinished?.needsReason ?? true });
            ask(explain(problem), [], [{ label: t('ready.same'), run: same }, another]);
        } else if (problem?.code === 'repeated-serial') {
            const redo = () => askToRedo('redo', unit, { ...known, hasVerdict: true });
            ask(explain(problem), [h('p', {}, t('ready.repeated'))], [{ label: t('redo'), run: redo }, another]);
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

    /** A whole scan is selected, so that the next one replaces it. @param {string} text @param {boolean} isEnded */
    function takeTyping(text, isEnded) {
        input.value = text + input.value;
        if (isEnded && text !== '') {
            input.select();
            toast(t('problem.change-panel'), 'refused');
        }
    }

    function start() {
        const serial = input.value.trim();
        if (serial !== '') {
            input.value = '';
            return scan(serial, unfinished, fault?.value).catch((/** @type {unknown} */ error) => {
                if (!(error instanceof Refusal && error.problem.code === 'too-soon')) {
                    throw error;
                }
                takeTyping(input.value === '' ? serial : '', true);
            });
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
                button(
                    t('ready.same'),
                    () => askToRedo('same', unfinished, { needsReason: unfinished.needsReason, fault: fault?.value }),
                    { look: 'primary large', id: 'same' },
                ),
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
    return { form, input, takeTyping, fault };
}

/** The lot's decision, in the place and at the size of a unit's verdict. @param {Lot} lot @param {Next} next */
function conclusion(lot, next) {
    const [tone, sign] = LOOKS[lot.decision];
    return h(
        'div',
        { class: `verdict conclusion ${tone}`, role: 'status' },
        h('h1', {}, t('decision.title', lot.name)),
        largeWord(sign, t(`is.${lot.decision}`)),
        div(
            'card',
            ...decisionReasons(lot),
            div(
                'row',
                reportLink(lot.file, 'primary'),
                button(t('decide'), askForDecision, { id: 'decide' }),
                next.hasMorePanels && button(t('ready.more'), () => act('more'), { id: 'more' }),
                button(t('lot.close'), () => act('close')),
            ),
        ),
    );
}

/** @param {Lot} lot @param {Screen} screen @returns {View} */
export function readyScreen(lot, { next, result, faults, approval }) {
    if (!next) {
        const waiting = div('card scan waiting', h('h1', {}, t('unplug.saved')));
        return { node: div('screen', result && verdict(result, false), waiting) };
    }
    const scanning = !next.isFinished || lot.canLiftHold ? scanForm(lot, next, faults) : undefined;
    const stages = ['plug', 'scan', ...(state.camera ? ['camera', 'last-look'] : ['look', 'code'])];
    const welcome = h('ol', { class: 'card welcome' }, ...stages.map(name => h('li', {}, t(`welcome.${name}`))));
    const approved = approval && approvedCard(approval, () => scanning?.fault?.value);

    // The request for an approved unit takes the place of the welcome. A verdict stays large if there is room.
    const needsApproved = approval && !approval.kind;
    const last = result && (needsApproved && next.unfinished ? lastUnit(result) : verdict(result, true));
    const top = last ?? (!needsApproved && welcome);
    const aboutCamera = scanning ? approved : approval?.canSave && saveFramesLink(false);
    return {
        node: next.isFinished
            ? div('screen finished', conclusion(lot, next), result && lastUnit(result), aboutCamera, scanning?.form)
            : div('screen', lotWarnings(lot), top, approved, scanning?.form),
        focus: scanning?.input,
        takeTyping: scanning?.takeTyping,
    };
}
