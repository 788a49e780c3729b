// The form for a new lot, with its plan beside it.

import { button, field, select, table, textInput, valuesOf } from './controls.js';
import { div, fill, h } from './dom.js';
import { act, choices, get, post, Refusal, state } from './server.js';
import { explain, said, t } from './words.js';

/** @import { Choices, Created, Folder, ListedLot, NewLot, Plan, View } from './types.js' */

const LARGEST_LOT = 2 ** 31 - 1;

/** The lot that the next form starts from. @type {ListedLot | undefined} */
let model;

/** @param {ListedLot} lot */
export function startLotLike(lot) {
    model = lot;
    location.hash = 'new';
}

/** @param {HTMLFormElement} form @param {NewLot} values */
function fillIn(form, values) {
    for (const [name, value] of Object.entries(values)) {
        const control = /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
        Object.assign(control, typeof value === 'boolean' ? { checked: value } : { value });
    }
}

/** @param {(string | number)[]} values @returns {[string, string][]} */
const plain = values => values.map(value => [String(value), String(value)]);

/** @param {Plan} plan @param {(inspection: string) => void} use */
function planOf(plan, use) {
    const headings = ['class', 'plan.aql', 'plan.sample', 'plan.accept', 'plan.reject'].map(key => t(key));

    // Where every unit is inspected, nothing is left to chance.
    const sampled = plan.classes.filter(row => row.risks.length > 0);
    return [
        h('p', { class: 'figure' }, h('b', {}, plan.units), ` ${t('plan.units')}`),
        h('p', { class: 'muted' }, said(plan.method)),
        div(
            plan.due === 'normal' ? 'fine' : 'notice',
            h('p', {}, t(`due.${plan.due}`)),
            plan.isTooMild && button(t('due.use'), () => use(plan.dueInspection ?? 'tightened'), { id: 'tighten' }),
        ),
        plan.unreadable > 0 && h('p', { class: 'notice' }, t('due.unknown', plan.unreadable)),
        table(
            headings,
            plan.classes.map(row => [t(`class.${row.class}`), row.aql, row.sample, row.accept, row.reject]),
        ),
        sampled.length > 0 && h('h3', {}, t('plan.risks')),
        sampled.length > 0 &&
            table(
                [t('class'), ...plan.badShares.map(share => `${100 * share}%`)],
                sampled.map(row => [t(`class.${row.class}`), ...row.risks]),
            ),
    ];
}

/** @returns {View} */
export function newLotView() {
    const plan = div('plan');
    const name = textInput('name', { required: true });
    const size = h('input', { name: 'size', type: 'number', min: 2, max: LARGEST_LOT, required: true });
    const modules = select('module', plain(choices.modules));
    const suppliers = h('datalist', { id: 'suppliers' });
    const inspection = select(
        'inspection',
        choices.inspections.map(kind => [kind, t(`inspection.${kind}`)]),
    );
    const earlier = h('p', { role: 'alert' });
    const resubmission = h(
        'div',
        { class: 'notice', id: 'earlier', hidden: true },
        earlier,
        field(t('earlier.unless'), textInput('notResubmitted')),
    );
    let asked = 0;

    /** @returns {NewLot} */
    function lot() {
        const values = valuesOf(form);
        return {
            ...values,
            size: Number(values.size),
            major: Number(values.major),
            minor: Number(values.minor),
            all: 'all' in values,
            resubmitted: 'resubmitted' in values,
        };
    }

    async function preview() {
        const turn = ++asked;

        /** @type {Plan | Refusal | undefined} */
        const found = size.validity.valid ? await post('plan', lot()).catch(refusal => refusal) : undefined;
        if (turn !== asked) {
            return;
        }
        if (found instanceof Refusal) {
            fill(plan, h('p', { class: 'notice' }, explain(found.problem), h('small', {}, found.problem.detail)));
            return;
        }
        fill(plan, ...(found ? planOf(found, useInspection) : [h('p', { class: 'empty' }, t('plan.waiting'))]));
        resubmission.hidden = !found?.earlier;
        fill(earlier, said(found?.earlier));
    }

    /** @param {string} kind */
    function useInspection(kind) {
        inspection.value = kind;
        void preview();
    }

    /** @param {Event} event */
    async function create(event) {
        event.preventDefault();
        if (state.screen?.unit !== undefined) {
            throw new Refusal({ code: 'unit-in-progress', values: [] });
        }

        /** @type {Created} */
        const { file } = await post('lots', lot());
        await act('open', { lot: file });
    }

    /** A scanner's Enter goes to the next field, and does not make a lot that is half filled in. @param {KeyboardEvent} event */
    function onKey(event) {
        if (event.key === 'Enter' && event.target instanceof HTMLInputElement) {
            event.preventDefault();
            const controls = /** @type {HTMLElement[]} */ ([...form.elements].filter(control => !control.closest('[hidden]')));
            controls[controls.indexOf(event.target) + 1].focus();
        }
    }

    /** @param {string} key */
    const tick = key => h('label', { class: 'tick' }, h('input', { type: 'checkbox', name: key }), t(`new.${key}`));
    const form = h(
        'form',
        { class: 'card', input: preview, submit: create, keydown: onKey },
        div(
            'fields',
            field(`${t('new.name')} *`, name),
            field(`${t('new.size')} *`, size),
            field(t('module'), modules),
            field(t('supplier'), textInput('supplier', { list: 'suppliers' })),
            field(t('new.part'), textInput('part')),
            field(t('new.order'), textInput('order')),
            field(t('new.date-code'), textInput('dateCode')),
            field(t('new.inspector'), textInput('inspector', { value: state.operator })),
            field(t('new.pattern'), textInput('serialPattern', { placeholder: 'SN-####' }), t('new.pattern-hint')),
        ),
        resubmission,
        h('h2', {}, t('new.sampling')),
        div(
            'fields four',
            field(t('new.level'), select('level', plain(choices.levels), 'II')),
            field(t('new.major'), select('major', plain(choices.aqls), '0.65')),
            field(t('new.minor'), select('minor', plain(choices.aqls), '1.5')),
            field(t('new.inspection'), inspection),
        ),
        div('row', tick('all'), tick('resubmitted')),
        div(
            'row',
            h('button', { class: 'primary large', id: 'create' }, t('new.create')),
            h('a', { class: 'button large', href: '#lots' }, t('cancel')),
        ),
        suppliers,
    );
    void get('lots').then((/** @type {Folder} */ { lots }) =>
        fill(suppliers, ...[...new Set(lots.map(known => known.supplier))].map(value => value && h('option', { value }))),
    );
    void get('choices').then((/** @type {Choices} */ now) =>
        modules.append(...now.modules.filter(module => !choices.modules.includes(module)).map(module => h('option', {}, module))),
    );
    if (model) {
        modules.prepend(h('option', { value: model.like.module }, t('new.module-of', model.module, model.name)));
        fillIn(form, model.like);
        model = undefined;
    }
    void preview();
    return {
        node: div('sheet', h('h1', {}, t('new.title')), div('new-lot', form, div('card', h('h2', {}, t('plan')), plan))),
        focus: name,
    };
}
