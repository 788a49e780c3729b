// A question in front of the page. It stays open, with what was typed, until the server takes the answer.

import { button, valuesOf } from './controls.js';
import { div, fill, h } from './dom.js';
import { Refusal } from './server.js';
import { explain, t } from './words.js';

/** @typedef {{label: string, look?: string, run: (values: Record<string, string>) => unknown}} Answer */

/**
 * Enter gives the answer only where there is just one. So a stray Enter never chooses between two.
 * @param {string} title @param {import('./dom.js').Child[]} content @param {Answer[]} answers
 */
export function ask(title, content, answers) {
    const refusal = h('p', { class: 'refusal', role: 'alert' });

    /** @param {Answer} answer */
    async function give(answer) {
        try {
            if (form.reportValidity()) {
                await answer.run(valuesOf(form));
                dialog.close();
            }
        } catch (error) {
            if (!(error instanceof Refusal)) {
                throw error;
            }
            fill(refusal, explain(error.problem));
        }
    }

    const isSimple = answers.length === 1;
    const buttons = answers.map(answer =>
        isSimple
            ? h('button', { class: answer.look ?? 'primary' }, answer.label)
            : button(answer.label, () => give(answer), { look: answer.look }),
    );
    const heading = h('h2', { id: 'question', tabindex: -1 }, title);
    const form = h(
        'form',
        {
            submit: event => {
                event.preventDefault();
                return isSimple && give(answers[0]);
            },
        },
        heading,
        ...content,
        refusal,
        div(
            'row end',
            ...buttons,
            button(t(answers.length > 0 ? 'cancel' : 'close'), () => dialog.close()),
        ),
    );

    /** @type {HTMLDialogElement} */
    const dialog = h('dialog', { 'aria-labelledby': 'question', close: () => dialog.remove() }, form);
    closeDialogs();
    document.body.append(dialog);
    dialog.showModal();
    (form.querySelector('input') ?? heading).focus();
}

export function closeDialogs() {
    for (const dialog of document.querySelectorAll('dialog')) {
        dialog.close();
        dialog.remove();
    }
}
