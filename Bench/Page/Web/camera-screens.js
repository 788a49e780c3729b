// A unit under the camera: aiming, waiting, what the camera found, and the person's last look.

import { video } from './camera.js';
import { button, DAMAGE_KINDS, unitTitle } from './controls.js';
import { div, fill, h, svg } from './dom.js';
import { act, address, state } from './server.js';
import { askForDefect, endButtons } from './step-parts.js';
import { endingUnit } from './typed-ahead.js';
import { said, t } from './words.js';

/** @import { Child } from './dom.js' */
/** @import { Camera, Screen, Verbs, View } from './types.js' */

// What a camera at this scale cannot see.
const UNSEEN = ['cracks', 'spots', 'flicker'];

/** The outline that was found, with the picture's top edge marked. @param {Camera} camera */
function outline({ outline: corners, advice, width = 0 }) {
    if (corners.length === 0) {
        return [];
    }
    const [[x1, y1], [x2, y2]] = corners;
    const turn = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
    const place = `translate(${(x1 + x2) / 2} ${(y1 + y2) / 2}) rotate(${turn})`;
    return [
        svg('polygon', { points: corners.join(' '), class: advice.length > 0 ? 'poor' : '' }),
        svg('line', { x1, y1, x2, y2 }),
        svg('text', { transform: place, y: -width / 70, 'font-size': width / 26 }, `▲ ${t('aim.top')}`),
    ];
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
            fill(overlay, ...outline(camera));

            // While it judges, the first frames are still of the last picture. Advice about those would only flash by.
            status.hidden = camera.stage !== 'aiming';
            const advice = [...camera.advice, ...(camera.isMirrored ? ['mirrored'] : [])].map(name => t(`eye.${name}`));
            const text = advice.length > 0 ? `! ${advice.join(' ')}` : camera.canConfirmUp ? `✓ ${t('aim.good')}` : '…';
            status.className = advice.length > 0 ? 'poor' : '';
            if (status.textContent !== text) {
                fill(status, text);
            }
        },
    };
}

/** @param {Camera} camera */
function photographs({ findings }) {
    const figures = findings.map((finding, index) =>
        h(
            'figure',
            {},
            h('img', { src: address('finding', { index, showing: state.showing }), alt: '' }),
            h('figcaption', {}, said(finding)),
        ),
    );
    return h('div', { class: 'found', tabindex: figures.length > 2 && 0 }, ...figures);
}

/** @param {string} label @param {keyof Verbs} what @param {string} key @param {string} [look] */
function answer(label, what, key, look) {
    const mayEndUnit = what === 'pass' || what === 'agree';
    return button(label, () => (mayEndUnit ? endingUnit(act(what)) : act(what)), { key, look, id: what });
}

/** @param {Camera} camera @returns {{middle?: Child, answers: Child[], others?: Child[]}} */
function partsOf(camera) {
    /** @param {string} grade @param {string} key @param {string} look */
    const fail = (grade, key, look) => button(t(`class.${grade}`), () => act('fail', { class: grade }), { key, look, id: grade });
    const damage = () => askForDefect(t('step.damage'), ['spot', 'flicker', ...DAMAGE_KINDS], values => act('damage', values));
    switch (camera.stage) {
        case 'aiming':
            return { answers: [answer(t('aim.down'), 'down', 'U'), answer(`✓ ${t('aim.up')}`, 'up', 'Enter', 'good')] };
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
    return {
        node: div(
            'screen camera',
            div(
                'step-head',
                h('p', {}, h('b', {}, unitTitle({ number: unit, serial }))),
                h('h1', {}, t(`camera.${camera.stage}`)),
                h('div', { class: 'hint' }, t(`camera.${camera.stage}.hint`)),
                !isFailure && noted !== '' && h('p', { class: 'noted' }, `✕ ${noted}`),
            ),
            middle ?? live?.node,
            answers.length > 0 && div('row answers', ...answers),
            div('row others', ...others, !isFailure && answer(t('camera.by-eye'), 'by-eye', 'E', 'quiet'), ...endButtons(true)),
        ),
        update: ({ screen }) => screen?.camera && live?.show(screen.camera),
    };
}
