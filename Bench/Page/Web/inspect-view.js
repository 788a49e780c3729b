// The bench: one screen for what to do now, and the lot's standing beside it.

import { cameraScreen } from './camera-screens.js';
import { confirmScreen } from './confirm-screen.js';
import { defectScreen } from './defect-screen.js';
import { closeDialogs } from './dialog.js';
import { div, fill, h } from './dom.js';
import { connectScreen, troubleScreen, waitScreen } from './message-screens.js';
import { readyScreen } from './ready-screen.js';
import { play } from './sound.js';
import { standing } from './standing.js';
import { codeScreen, stepScreen } from './step-screen.js';
import { clearToast } from './toast.js';
import { startKeeping, takeTypedAhead } from './typed-ahead.js';
import { explain, said, t } from './words.js';

/** @import { State, View } from './types.js' */

/** @param {State} state @returns {[name: string, build: () => View]} */
function screenOf(state) {
    const { lot, screen, trouble } = state;
    if (trouble) {
        return ['trouble', () => troubleScreen(trouble)];
    }
    if (!lot || !screen) {
        return ['connect', connectScreen];
    }
    const { step, phase, camera } = screen;
    const held = camera?.held ?? step?.held;
    if (held) {
        return ['confirm', () => confirmScreen(screen, held)];
    }
    if (camera) {
        return [camera.stage, () => cameraScreen(screen, camera)];
    }
    if (!step) {
        return [phase, phase === 'ready' || phase === 'draining' ? () => readyScreen(lot, screen) : () => waitScreen(screen)];
    }
    if (step.state === 'step' || step.state === 'code') {
        return [step.state, () => (step.state === 'step' ? stepScreen : codeScreen)(screen, step)];
    }
    return ['defect', () => defectScreen(screen, step)];
}

/** @returns {View} */
export function inspectView() {
    const stage = h('section', { id: 'stage', tabindex: -1 });

    // The second half of a double click would land on the next screen, where "Major" has taken the place of "Fail".
    stage.addEventListener('click', event => event.detail > 1 && event.stopPropagation(), { capture: true });
    const lost = h('p', { class: 'notice', id: 'camera-lost', role: 'status' });
    const side = h('aside', { id: 'standing' });

    /** @type {View | undefined} */
    let shown;
    let shownKey = '';
    let sideKey = '';

    /** The last result that has sounded, or that was there when the view opened. @type {number | undefined} */
    let sounded;

    /** @param {State} state */
    function sound({ screen }) {
        if (screen?.result && sounded !== undefined && sounded !== screen.result.position) {
            play(screen.result.outcome === 'pass' ? 'pass' : 'fail');
        }
        sounded = screen?.result?.position ?? sounded ?? -1;
    }

    /** @param {State} state */
    function update(state) {
        const { lot, screen } = state;
        const [name, build] = screenOf(state);

        // A half-filled defect must outlast the walking line, which the server counts as another screen.
        const key = name === 'defect' ? `${screen?.unit} ${screen?.step?.name}` : `${state.showing} ${name}`;
        if (key !== shownKey) {
            shownKey = key;
            shown = build();
            closeDialogs();
            if (name !== 'ready') {
                clearToast();
            }
            const earlier =
                screen?.earlier && h('p', { class: 'notice', id: 'earlier', role: 'alert' }, `! ${said(screen.earlier)}`);
            const notice =
                screen?.notice &&
                h('p', { class: 'notice', role: 'alert' }, `! ${explain(screen.notice)} `, screen.notice.detail);
            fill(stage, lost, notice, earlier, shown.node);
            (shown.focus ?? stage).focus();
            if (name === 'draining') {
                startKeeping();
            } else if (name !== 'starting') {
                const ahead = takeTypedAhead();
                shown.takeTyping?.(ahead?.text ?? '', ahead?.isEnded ?? false);
            }
        }
        Object.assign(stage.dataset, { screen: name, showing: state.showing });
        lost.hidden = !state.cameraLost;
        fill(lost, state.cameraLost && `! ${t(`webcam.${state.cameraLost}`)}`);
        shown?.update?.(state);
        sound(state);
        side.hidden = !lot;
        if (lot && sideKey !== `${lot.file} ${lot.records}`) {
            sideKey = `${lot.file} ${lot.records}`;
            side.ariaLabel = t('standing');
            fill(side, ...standing(lot));
        }
    }

    return { node: div('bench', stage, side), update };
}
