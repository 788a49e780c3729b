// The keyboard and the scanner. A key presses the button that names it in aria-keyshortcuts.
// A scanner types too, so a letter counts only if it comes alone, and the Enter that ends a scan presses nothing.

import { toast } from './toast.js';
import { t } from './words.js';

const ALONE_MS = 90;

// A scanner may end with CR and LF, which are two Enters.
const AFTER_SCAN_MS = 700;

let typed = '';
let typedAt = -Infinity;
let timer = 0;

/** @param {string} key */
function press(key) {
    const control = document.querySelector(`main [aria-keyshortcuts="${CSS.escape(key)}"]`);
    if (control instanceof HTMLElement) {
        typed = '';
        control.click();
    }
}

/** @param {KeyboardEvent} event */
function onCharacter(event) {
    const field = document.querySelector('main input[data-takes-typing]');
    if (field instanceof HTMLElement) {
        field.focus();
        return;
    }
    typed += event.key;
    if (typed.length === 1 && !event.repeat) {
        timer = setTimeout(() => press(event.key.toUpperCase()), ALONE_MS);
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
    if (event.ctrlKey || event.altKey || event.metaKey || event.key === 'Shift' || document.querySelector('dialog[open]')) {
        return;
    }
    if (event.key === 'Escape') {
        press('Escape');
    } else if (!isInField) {
        onKeyOutsideFields(event, target.matches('a, button, input, summary'));
    }
}

/** @param {KeyboardEvent} event @param {boolean} isOnControl */
function onKeyOutsideFields(event, isOnControl) {
    clearTimeout(timer);
    typed = event.timeStamp - typedAt < AFTER_SCAN_MS ? typed : '';
    if (typed !== '' && (event.key === 'Enter' || (event.key === 'Tab' && typed.length > 1))) {
        event.preventDefault();
        toast(t('keys.stray'), 'refused');
    } else if (event.key === ' ' && typed !== '') {
        event.preventDefault();
    } else if (event.key === 'Enter' && !isOnControl) {
        event.preventDefault();
        press('Enter');
    } else if (event.key.length === 1 && event.key !== ' ') {
        typedAt = event.timeStamp;
        onCharacter(event);
    }
}

addEventListener('keydown', onKey, { capture: true });
