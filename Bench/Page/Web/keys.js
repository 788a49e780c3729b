// The keyboard and the scanner. A key presses the button that names it in aria-keyshortcuts.
// A scanner or a person may type a serial number at the wrong time. So a letter counts only if it comes alone, and the Enter
// that ends stray text presses nothing.

import { toast } from './toast.js';
import { keepTypedAhead } from './typed-ahead.js';
import { t } from './words.js';

// Longer than the gap between two keys of a slow typist.
const ALONE_MS = 500;

// Where a defect is described, no key is final. There it is enough to tell a person from a scanner.
const ALONE_IN_A_FORM_MS = 90;

// After stray text, letters count again only after this pause.
const AFTER_STRAY_MS = 2000;

// A scanner may end with CR and LF, which are two Enters.
const AFTER_SCAN_MS = 700;

// Whether text has been typed that no Enter has ended yet.
let isStray = false;
let typedAt = -Infinity;
let endedAt = -Infinity;

/** It runs while a letter waits to see if it is alone. @type {number | undefined} */
let timer;

/** @param {string} key @returns {boolean} Whether the screen has such a key. */
function press(key) {
    const control = document.querySelector(`main [aria-keyshortcuts="${CSS.escape(key)}"]`);
    if (control instanceof HTMLElement) {
        control.click();
    }
    return control !== null;
}

/** A letter that has not pressed its button yet is a part of some text. */
function dropWaitingLetter() {
    isStray ||= timer !== undefined;
    clearTimeout(timer);
    timer = undefined;
}

/** @param {KeyboardEvent} event */
function onCharacter(event) {
    const field = document.querySelector('main input[data-takes-typing]');
    if (field instanceof HTMLElement) {
        field.focus();
        return;
    }
    const goesOn = isStray && event.timeStamp - typedAt < AFTER_STRAY_MS;
    typedAt = event.timeStamp;
    if (goesOn || event.repeat) {
        return;
    }
    const stage = document.getElementById('stage');
    const showing = stage?.dataset.showing;
    const isInForm = stage?.dataset.screen === 'defect';
    timer = setTimeout(
        () => {
            timer = undefined;

            // The letter was meant for the screen that was on show when it was typed.
            isStray = !((isInForm || stage?.dataset.showing === showing) && press(event.key.toUpperCase()));
        },
        isInForm ? ALONE_IN_A_FORM_MS : ALONE_MS,
    );
}

/** @param {KeyboardEvent} event @returns {boolean} Whether the key ends stray text, and so must do nothing else. */
function endsStrayText(event) {
    const isEnd = event.key === 'Enter' || (event.key === 'Tab' && event.timeStamp - typedAt < AFTER_SCAN_MS);
    if (!isEnd || !(isStray || event.timeStamp - endedAt < AFTER_SCAN_MS)) {
        return false;
    }
    endedAt = isStray ? event.timeStamp : endedAt;
    isStray = false;
    event.preventDefault();
    event.stopPropagation();
    toast(t('keys.stray'), 'refused');
    return true;
}

/** @param {KeyboardEvent} event @param {Element} target */
function onKeyInAField(event, target) {
    // A number's field drops the letters of a scan, and would take its digits for an answer.
    if (!target.matches('#stage [type=number]')) {
        isStray = false;
    } else if (!endsStrayText(event)) {
        isStray ||= /^\D$/.test(event.key);
    }
}

/** @param {KeyboardEvent} event @param {boolean} isOnControl */
function onKeyOutsideFields(event, isOnControl) {
    dropWaitingLetter();
    if (endsStrayText(event)) {
        return;
    }
    if (event.key === ' ' && isStray) {
        event.preventDefault();
    } else if (event.key === 'Enter' && !isOnControl) {
        event.preventDefault();
        press('Enter');
    } else if (event.key.length === 1 && event.key !== ' ') {
        onCharacter(event);
    }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
    const target = /** @type {Element} */ (event.target);
    const isInField = target.matches('input:not([type=radio], [type=checkbox]), select');
    if (event.repeat && (event.key === 'Enter' || (event.key === ' ' && !isInField))) {
        event.preventDefault();
        return;
    }

    // These keys belong to an input method, and so does the Enter that ends its text.
    if (event.isComposing || event.key === 'Process') {
        dropWaitingLetter();
        isStray ||= !isInField;
        event.stopPropagation();
        return;
    }
    const isForThePage = !(event.ctrlKey || event.altKey || event.metaKey || event.key === 'Shift');
    if (!isForThePage || document.querySelector('dialog[open]') || keepTypedAhead(event)) {
        return;
    }
    if (event.key === 'Escape') {
        press('Escape');
    } else if (isInField) {
        onKeyInAField(event, target);
    } else {
        onKeyOutsideFields(event, target.matches('a, button, input, summary'));
    }
}

addEventListener('keydown', onKey, { capture: true });
addEventListener('pointerdown', () => {
    dropWaitingLetter();
    isStray = false;
});
