// All that can be done to a unit after its inspection.

import { badge, button, DAMAGE_KINDS, field, PATTERN_KINDS, textInput, unitTitle } from './controls.js';
import { ask, closeDialogs } from './dialog.js';
import { div, h } from './dom.js';
import { act, address, get, Refusal, state } from './server.js';
import { askForDefect } from './step-parts.js';
import { toast } from './toast.js';
import { said, t, time } from './words.js';

/** @import { State, Unit, Verbs } from './types.js' */
/** @typedef {{number: number, serial?: string}} Named */

// The server has the same limit. It is checked here too, because a browser cannot read a refusal in the middle of an upload.
const LARGEST_PHOTO = 32 * 1024 * 1024;

/** @template {keyof Verbs} Verb @param {Verb} what @param {Named} unit @param {Verbs[Verb]} values @param {State} [seen] */
async function edit(what, unit, values, seen) {
    await act(what, { unit: unit.number, ...values }, seen);
    toast(t('saved'), 'done');
}

/**
 * @param {'note' | 'serial' | 'withdraw' | 'unphoto' | 'condemn'} what @param {Named} unit @param {string} title
 * @param {string} [label] That of the text to ask for, if any.
 * @param {string} [hint]
 */
function askToEdit(what, unit, title, label, hint) {
    const seen = state;
    ask(
        `${title} · ${unitTitle(unit)}`,
        [hint && h('p', {}, hint), label && field(label, textInput('text', { required: true, maxlength: 1000 }))],
        [{ label: title, run: ({ text }) => edit(what, unit, { text }, seen) }],
    );
}

/** @param {Named} unit */
export function askForNote(unit) {
    askToEdit('note', unit, t('note.add'), t('note'));
}

/** @param {Named} unit @param {boolean} hasVerdict */
export function askToRedo(unit, hasVerdict) {
    const seen = state;
    ask(
        `${t('redo')} · ${unitTitle(unit)}`,
        [
            h('p', {}, t('redo.plug')),
            hasVerdict && h('p', { class: 'notice' }, t('redo.warning')),
            hasVerdict && field(t('reason'), textInput('text', { required: true, maxlength: 1000 })),
        ],
        [{ label: t('ready.start'), run: ({ text }) => act('redo', { unit: unit.number, text }, seen) }],
    );
}

/** @param {number} unit */
export function addPhoto(unit) {
    const lot = state.lot?.file;
    const picker = h('input', { type: 'file', accept: 'image/jpeg,image/png', change: upload });
    async function upload() {
        const file = picker.files?.[0];
        if (!file) {
            return;
        }
        closeDialogs();
        if (file.size > LARGEST_PHOTO) {
            throw new Refusal({ code: 'too-large', values: [] });
        }
        await get(address('photo', { lot, unit, showing: state.showing, name: file.name }), { method: 'POST', body: file });
        toast(t('saved'), 'done');
    }
    picker.click();
}

/** @param {number} number */
export async function openUnit(number) {
    const lot = state.lot?.file;

    /** @type {Unit} */
    const { inspections, hasVerdict, isOpen, hasOpenError } = await get(address('unit', { lot, unit: number }));
    const unit = inspections[inspections.length - 1];
    const photos = Array.from({ length: inspections.reduce((sum, entry) => sum + entry.photos, 0) }, (_, index) => {
        const src = address('photo', { lot, unit: number, index });
        return h('a', { href: src, target: '_blank' }, h('img', { src, alt: t('photo.numbered', index + 1) }));
    });
    const addDefect = () =>
        askForDefect(`${t('defect.add')} · ${unitTitle(unit)}`, [...DAMAGE_KINDS, ...PATTERN_KINDS], values =>
            edit('defect', unit, values),
        );
    ask(
        unitTitle(unit),
        [
            h(
                'ul',
                { class: 'inspections' },
                ...inspections.map(entry =>
                    h(
                        'li',
                        {},
                        div(
                            'row',
                            badge(entry.outcome),
                            h('span', { class: 'muted' }, `${time(entry.at)} · ${entry.operator ?? ''}`),
                        ),
                        said(entry.findings),
                    ),
                ),
            ),
            photos.length > 0 && div('row photos', ...photos),
            div(
                'actions',
                button(t('redo'), () => askToRedo(unit, hasVerdict), { id: 'redo' }),
                button(t('note.add'), () => askForNote(unit), { id: 'note' }),
                button(t('defect.add'), addDefect),
                button(t('photo.add'), () => addPhoto(number)),
                unit.photos > 0 && button(t('photo.remove'), () => askToEdit('unphoto', unit, t('photo.remove'))),
                button(t('serial.correct'), () => askToEdit('serial', unit, t('serial.correct'), t('serial'))),
                isOpen &&
                    button(t('withdraw'), () => askToEdit('withdraw', unit, t('withdraw'), t('reason'), t('withdraw.hint'))),
                hasOpenError &&
                    button(t('condemn'), () => askToEdit('condemn', unit, t('condemn'), undefined, t('condemn.hint'))),
            ),
        ],
        [],
    );
}
