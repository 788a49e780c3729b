// Chooses the view, and keeps it in step with the server's state.

import './keys.js';
import { followCamera } from './camera.js';
import { byId, fill } from './dom.js';
import { closeDialogs } from './dialog.js';
import { inspectView } from './inspect-view.js';
import { lotsView } from './lots-view.js';
import { offlineScreen } from './message-screens.js';
import { newLotView } from './new-lot-view.js';
import { act, follow, state } from './server.js';
import { drawTopBar } from './top-bar.js';
import { trendsView } from './trends-view.js';
import { takeTypedAhead } from './typed-ahead.js';
import { unitsView } from './units-view.js';
import { language } from './words.js';

/** @import { View } from './types.js' */

/** @type {Record<string, () => View>} */
const VIEWS = {
    lots: lotsView,
    new: newLotView,
    inspect: inspectView,
    units: unitsView,
    trends: trendsView,
    offline: offlineScreen,
};

/** @type {View | undefined} */
let view;
let viewKey = '';
let isOnline = true;

// The screen that the server has been told is visible.
let seen = -1;

// The lot and the unit at the last state. A new one brings the inspection to the front.
/** @type {{file?: string, unit?: number} | undefined} */
let before;

function viewName() {
    const asked = location.hash.slice(1);
    if (!isOnline) {
        return 'offline';
    }
    if (['lots', 'new', 'trends'].includes(asked) || (asked === 'units' && state.lot)) {
        return asked;
    }
    return state.lot || state.trouble ? 'inspect' : 'lots';
}

function draw() {
    const name = viewName();
    const key = [name, language, name === 'units' && state.lot?.file].join();
    document.documentElement.lang = language === 'zh' ? 'zh-CN' : 'en';
    drawTopBar(name, draw);
    if (key !== viewKey) {
        viewKey = key;
        takeTypedAhead();
        view = VIEWS[name]();
        closeDialogs();
        fill(byId('view'), view.node);
        (view.focus ?? byId('view')).focus();
    }
    view?.update?.(state);
    if (name === 'inspect') {
        reportSeen();
    }
}

// A browser draws no frames for a hidden tab. So the server's pause before a pass starts only when the screen can be seen.
function reportSeen() {
    const drawn = state;
    requestAnimationFrame(() => {
        if (seen !== drawn.showing) {
            seen = drawn.showing;
            act('seen', {}, drawn).then(
                () => {
                    // The replies for two screens may come in either order.
                    if (seen === drawn.showing) {
                        byId('view').dataset.seen = String(seen);
                    }
                },
                () => {
                    seen = -1;
                },
            );
        }
    });
}

addEventListener('hashchange', draw);
void follow(online => {
    isOnline = online;
    const now = { file: state.lot?.file ?? state.trouble?.file, unit: state.screen?.unit };
    if (before && ((now.file && now.file !== before.file) || (now.unit && now.unit !== before.unit))) {
        history.replaceState(null, '', '#inspect');
    }
    before = now;
    draw();
    followCamera();
});
