// The bar above every view.

import { askForCamera } from './camera.js';
import { button, field, textInput } from './controls.js';
import { ask } from './dialog.js';
import { byId, div, fill, h } from './dom.js';
import { act, state } from './server.js';
import { isMuted, switchSound } from './sound.js';
import { language, switchLanguage, t } from './words.js';

let drawn = '';

function askForOperator() {
    ask(
        t('operator.question'),
        [field(t('name'), textInput('name', { required: true }), t('operator.hint'))],
        [{ label: t('save'), run: ({ name }) => act('operator', { name }) }],
    );
}

/** @param {string} viewName @param {() => void} redraw Draws the whole page again. */
export function drawTopBar(viewName, redraw) {
    const { lot, operator, simulated, screen, port, camera, cameraLost } = state;
    const key = JSON.stringify([viewName, language, isMuted, lot?.name, operator, simulated, screen && port, camera, cameraLost]);
    if (key === drawn) {
        return;
    }
    drawn = key;
    document.title = lot ? `${lot.name} · ${t('title')}` : t('title');
    const current = viewName === 'new' ? 'lots' : viewName;
    const tabs = (lot ? ['lots', 'inspect', 'units', 'trends'] : ['lots', 'trends']).map(name =>
        h('a', { href: `#${name}`, 'aria-current': name === current && 'page' }, t(`tab.${name}`)),
    );
    const otherLanguage = button(
        t('other-language'),
        () => {
            switchLanguage();
            redraw();
        },
        { id: 'language' },
    );
    otherLanguage.lang = language === 'en' ? 'zh-CN' : 'en';
    fill(
        byId('top'),
        div('brand', h('img', { src: 'icon.svg', alt: '' }), t('title')),
        h('nav', {}, ...tabs),
        simulated ? div('link simulated', t('simulated')) : div('link', screen ? `● ${port}` : `○ ${t('no-board')}`),
        lot &&
            button(t(cameraLost ? 'camera.lost' : camera ? 'camera.on' : 'camera.off'), askForCamera, {
                id: 'camera',
                look: cameraLost ? 'wanted' : '',
            }),
        button(operator ? t('operator.is', operator) : t('operator.none'), askForOperator, {
            id: 'operator',
            look: operator ? '' : 'wanted',
        }),
        button(t(isMuted ? 'sound.off' : 'sound.on'), () => {
            switchSound();
            redraw();
            byId('view').focus();
        }),
        otherLanguage,
    );
}
