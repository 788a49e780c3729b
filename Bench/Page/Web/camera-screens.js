// A unit under the camera: aiming, waiting, what the camera found, and the person's last look.

import { video, webcamStatus } from './camera.js';
import { button, DAMAGE_KINDS, unitTitle } from './controls.js';
import { div, fill, h, svg } from './dom.js';
import { act, address, Refusal, state } from './server.js';
import { askForDefect, endButtons } from './step-parts.js';
import { endingUnit } from './typed-ahead.js';
import { said, t } from './words.js';

/** @import { Child } from './dom.js' */
/** @import { Camera, GlassArea, Screen, Verbs, View } from './types.js' */

// What a camera at this scale cannot see, or can miss.
const UNSEEN = ['cracks', 'spots', 'shade', 'flicker'];

/** @param {Camera} camera */
function outline({ outline: corners, advice }) {
    return corners.length > 0 && svg('polygon', { points: corners.join(' '), class: advice.length > 0 ? 'poor' : '' });
}

/** What the camera sees, and what would make it see better. */
function liveView() {
    const image = state.camera === 'simulated' && h('img', { alt: '' });
    const overlay = svg('svg', { 'aria-hidden': 'true' });
    const status = h('p', { id: 'advice', role: 'status' });
    return {
        node: div('live', image || video, overlay, status),

        /** @param {Camera} camera */
        show(camera) {
            if (image && image.complete && camera.width) {
                image.src = address('frame', { number: `${state.showing}-${camera.frames}` });
            }
            overlay.setAttribute('viewBox', `0 0 ${camera.width ?? 1} ${camera.height ?? 1}`);
            fill(overlay, outline(camera));

            // While it judges, the first frames are still of the last picture. Advice about those would only flash by.
            status.hidden = camera.stage !== 'aiming';
            const advice = camera.advice.map(name => t(`eye.${name}`));
            const webcam = webcamStatus();
            const good = webcam.isReady ? `✓ ${t('aim.good')} ${webcam.text}` : `… ${webcam.text}`;
            const text = advice.length > 0 ? `! ${advice.join(' ')}` : camera.seesWell ? good : '…';
            status.className = advice.length > 0 ? 'poor' : '';
            if (status.textContent !== text) {
                fill(status, text);
            }
        },
    };
}

/** The whole glass, the right way up, with a frame around the finding. @param {GlassArea} area */
function placeOnGlass({ left, top, width, height }) {
    const { columns = 1, rows = 1 } = state.lot ?? {};
    const isDot = width === 1 && height === 1;
    return svg(
        'svg',
        { class: 'place', viewBox: `0 0 ${columns} ${rows}`, 'aria-hidden': 'true' },
        svg('rect', { class: 'glass-area', width: columns, height: rows }),
        svg('rect', { class: 'spot', x: left, y: top, width, height }),
        isDot && svg('circle', { class: 'spot', cx: left + 0.5, cy: top + 0.5, r: rows / 8 }),
    );
}

/** @param {Camera} camera */
function photographs({ findings }) {
    const figures = findings.map((finding, index) =>
        h(
            'figure',
            {},
            finding.isShade && div('sides', h('span', {}, t('found.approved')), h('span', {}, t('found.this'))),
            h('img', { src: address('finding', { index, showing: state.showing }), alt: '' }),
            finding.place && div('where', h('span', {}, t('found.where')), placeOnGlass(finding.place)),
            h('figcaption', {}, said(finding.text)),
        ),
    );
    return h('div', { class: 'found', tabindex: figures.length > 2 && 0 }, ...figures);
}

/** @param {string} label @param {keyof Verbs} what @param {string} key @param {string} [look] */
function answer(label, what, key, look) {
    const mayEndUnit = what === 'pass' || what === 'agree';
    return button(label, () => (mayEndUnit ? endingUnit(act(what)) : act(what)), { key, look, id: what });
}

/** The approved unit must be seen with the focus and the exposure that the other units will get. */
function learn() {
    return webcamStatus().isReady ? act('learn') : Promise.reject(new Refusal({ code: 'not-aimed', values: [] }));
}

/** @param {Camera} camera @returns {{middle?: Child, answers: Child[], others?: Child[]}} */
function partsOf(camera) {
    /** @param {string} grade @param {string} key @param {string} look */
    const fail = (grade, key, look) => button(t(`class.${grade}`), () => act('fail', { class: grade }), { key, look, id: grade });
    const kinds = ['spot', 'contrast', 'flicker', ...DAMAGE_KINDS];
    const damage = () => askForDefect(t('step.damage'), kinds, values => act('damage', values));
    switch (camera.stage) {
        case 'aiming':
            return { answers: [button(`✓ ${t('aim.go')}`, learn, { key: 'Enter', look: 'good', id: 'learn' })] };
        case 'failure':
            return {
                middle: photographs(camera),
                answers: [answer(t('found.overrule'), 'overrule', 'O'), answer(`✕ ${t('found.agree')}`, 'agree', 'Enter', 'bad')],
            };
        case 'question':
            return {
                middle: photographs(camera),
                answers: [
                    fail('major', 'M', 'bad'),
                    fail('minor', 'N', 'warn'),
                    answer(t('found.dismiss'), 'dismiss', 'G', 'good'),
                ],
                others: [camera.defects.length === 0 && answer(t('found.wipe'), 'wipe', 'R', 'quiet')],
            };
        case 'look':
            return {
                middle: h('ul', { class: 'card look' }, ...UNSEEN.map(name => h('li', {}, t(`look.${name}`)))),
                answers: [
                    button(`✕ ${t('look.fail')}`, damage, { key: 'F', look: 'bad', id: 'fail' }),
                    answer(`✓ ${t('look.pass')}`, 'pass', 'Enter', 'good'),
                ],
                others: [camera.canTakeBack && answer(t('step.undefect'), 'undamage', 'U', 'quiet')],
            };
        default:
            return { answers: [] };
    }
}

/** @param {Screen} screen @param {Camera} camera @returns {View} */
export function cameraScreen({ unit = 0, serial }, camera) {
    const { middle, answers, others = [] } = partsOf(camera);
    const live = middle ? undefined : liveView();
    const noted = camera.defects.map(said).join(' · ');
    const isFailure = camera.stage === 'failure';
    const title = camera.stage === 'question' && camera.findings[0].isShade ? 'shade' : camera.stage;
    const isCounted = unit > 0;
    const waysOut = isCounted
        ? [!isFailure && answer(t('camera.by-eye'), 'by-eye', 'E', 'quiet'), ...endButtons(true)]
        : [answer(t('aim.cancel'), 'stop', 'Q', 'quiet')];
    return {
        node: div(
            'screen camera',
            div(
                'step-head',
                h('p', {}, h('b', {}, isCounted ? unitTitle({ number: unit, serial }) : t('approved.title'))),
                h('h1', {}, t(`camera.${title}`)),
                h('div', { class: 'hint' }, t(`camera.${title}.hint`)),
                !isFailure && noted !== '' && h('p', { class: 'noted' }, `✕ ${noted}`),
            ),
            middle ?? live?.node,
            answers.length > 0 && div('row answers', ...answers),
            div('row others', ...others, ...waysOut),
        ),
        update: ({ screen }) => screen?.camera && live?.show(screen.camera),
    };
}
