// All that can be done to a unit after its inspection.

import { badge, button, DAMAGE_KINDS, field, PATTERN_KINDS, textInput, unitTitle } from './controls.js';
import { ask, closeDialogs } from './dialog.js';
import { div, h } from './dom.js';
import { act, address, choices, get, Refusal, state } from './server.js';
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

/**
 * Asks for what is still needed to inspect a panel again: its scan, and the reason.
 * @param {'redo' | 'same' | 'scan'} what @param {Named} unit
 * @param {{hasVerdict?: boolean, needsReason: boolean, scanned?: string, fault?: string}} known
 */
export function askToRedo(what, unit, { hasVerdict, needsReason, scanned, fault }) {
    const seen = state;
    const why = textInput('reason', { required: true, maxlength: 1000 });

    /** A scanner's Enter goes on to the reason. @param {KeyboardEvent} event */
    function onScanKey(event) {
        if (event.key === 'Enter' && needsReason && why.value === '') {
            event.preventDefault();
            why.focus();
        }
    }

    ask(
        `${t('redo')} · ${unitTitle(unit)}`,
        [
            h('p', {}, t('redo.plug')),
            hasVerdict && h('p', { class: 'notice' }, t('redo.warning')),
            !scanned && unit.serial && field(t('redo.scan'), textInput('text', { required: true, keydown: onScanKey })),
            needsReason && field(t('redo.why'), why),
        ],
        [
            {
                label: t('ready.start'),
                run: ({ text = scanned, reason }) => act(what, { unit: unit.number, text, reason, fault }, seen),
            },
        ],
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
    const length = inspections.reduce((sum, entry) => sum + entry.photos + entry.questionPhotos, 0);
    const photos = Array.from({ length }, (_, index) => {
        const src = address('photo', { lot, unit: number, index });
        return h('a', { href: src, target: '_blank' }, h('img', { src, alt: t('photo.numbered', index + 1) }));
    });
    const redo = () => askToRedo('redo', unit, { hasVerdict, needsReason: hasVerdict || unit.needsReason });
    const addDefect = () =>
        askForDefect(`${t('defect.add')} · ${unitTitle(unit)}`, [...DAMAGE_KINDS, ...PATTERN_KINDS], async values => {
            await edit('defect', unit, values);
            const kind = values.kind ?? '';
            if (values.class === 'minor' && choices.majorKinds.includes(kind)) {
                toast(t('defect.raised', said(choices.kinds[kind])), 'done');
            }
        });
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
                            h('span', { class: 'muted' }, [time(entry.at), entry.operator].filter(Boolean).join(' · ')),
                        ),
                        said(entry.findings),
                    ),
                ),
            ),
            photos.length > 0 && div('row photos', ...photos),
            div(
                'actions',
                button(t('redo'), redo, { id: 'redo' }),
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
