// After a step has failed: what was seen, where, and how serious it is.

import { button, chips, field, kindOptions, PATTERN_KINDS, textInput, valuesOf } from './controls.js';
import { byId, div, fill, h } from './dom.js';
import { act, Refusal } from './server.js';
import { pictures, stepHead } from './step-parts.js';
import { t } from './words.js';

/** @import { Screen, Step, View } from './types.js' */

/** @param {Screen} screen @param {Step} step @returns {View} */
export function defectScreen(screen, step) {
    const shown = pictures(step, point);
    const { width = 1, height = 1 } = step.expected ?? {};
    const column = h('input', { type: 'number', name: 'column', min: 0, max: width - 1, input: mark });
    const row = h('input', { type: 'number', name: 'row', min: 0, max: height - 1, input: mark });
    const hint = h('p', { class: 'muted' });

    /** @type {[column: number, row: number] | undefined} */
    let pointed;

    function place() {
        /** @param {HTMLInputElement} input */
        const number = input => (input.value === '' ? undefined : input.valueAsNumber);
        return { column: number(column), row: number(row) };
    }

    function mark() {
        shown.mark(place());
    }

    /** @param {number} x @param {number} y */
    function point(x, y) {
        const { shape } = valuesOf(form);
        pointed = [x, y];
        column.value = shape === 'row' ? '' : String(x);
        row.value = shape === 'column' ? '' : String(y);
        mark();
    }

    /** @param {HTMLInputElement} input */
    function changed(input) {
        if (input.name === 'kind' && ['dot', 'spot'].includes(input.value)) {
            /** @type {RadioNodeList} */ (form.elements.namedItem('shape')).value = 'dot';
        }
        if (pointed && input.type === 'radio') {
            point(...pointed);
        }
        pointed = input.type === 'number' ? undefined : pointed;
    }

    /** Enter leaves a field, so that M and N are keys again. @param {KeyboardEvent} event */
    function leaveField(event) {
        if (event.key === 'Enter' && event.target instanceof HTMLInputElement && !event.isComposing) {
            event.preventDefault();
            byId('stage').focus();
        }
    }

    /** @param {'major' | 'minor'} grade */
    async function fail(grade) {
        const { kind, text } = valuesOf(form);
        const at = place();
        if (!kind) {
            throw new Refusal({ code: 'needs-kind', values: [] });
        }
        return form.reportValidity() && act('fail', { class: grade, kind, text, column: at.column, row: at.row });
    }

    const kinds = [...PATTERN_KINDS.map(kind => (kind === 'contrast' && step.name === 'rom-text' ? 'rom-text' : kind)), 'other'];
    const shapes = ['column', 'row', 'dot'].map(shape => /** @type {[string, string]} */ ([shape, t(`defect.${shape}`)]));

    /** @type {HTMLFormElement} */
    const form = h(
        'form',
        { class: 'defect', submit: event => event.preventDefault(), change: event => changed(event.target), keydown: leaveField },
        chips('kind', t('defect.kind'), kindOptions(kinds), { numbered: true }),
        div(
            'row where',
            chips('shape', t('defect.point'), shapes, { chosen: /^(rows|stripes)/.test(step.name ?? '') ? 'row' : 'column' }),
            field(t('defect.column'), column),
            field(t('defect.row'), row),
            field(t('defect.words'), textInput('text')),
        ),
        div(
            'row answers',
            button(t('defect.major'), () => fail('major'), { key: 'M', look: 'bad', id: 'major' }),
            button(t('defect.minor'), () => fail('minor'), { key: 'N', look: 'warn', id: 'minor' }),
        ),
        div(
            'row others',
            step.canGoBack && button(t('defect.back'), () => act('back'), { key: 'B', look: 'quiet', id: 'back' }),
            button(t('step.walk'), () => act('walk'), { key: 'W', look: 'quiet' }),
            hint,
        ),
    );
    return {
        node: div('screen', stepHead(screen, step, t('defect.title')), shown.node, form),
        update({ screen: now }) {
            shown.show(now?.step);
            fill(hint, now?.step?.state === 'walk' && t('defect.walking'));
        },
    };
}
