// Holds a webcam's focus and exposure still, where the camera and the browser allow that.

// A webcam needs about this long to find its focus and exposure.
const SETTLE_MS = 1000;

// Some cameras jump to an old manual value when they are locked. Such a camera is left automatic.
const MOST_TRIES = 3;

/** Each automatic control, and the value that it moves. */
const CONTROLS = { focusMode: 'focusDistance', exposureMode: 'exposureTime', whiteBalanceMode: 'colorTemperature' };

/** @type {number | undefined} */
let goodSince;
let tries = 0;
let aimedAt = -1;
let isBusy = false;

/** The locked values. They outlast a reload and a lost camera, because the approved unit was seen with them. */
const held = {
    /** @returns {Record<string, unknown> | null} */
    read: () => JSON.parse(sessionStorage.getItem('lens') ?? 'null'),

    /** @param {object | null} settings */
    write: settings => sessionStorage.setItem('lens', JSON.stringify(settings)),
};

/** @param {MediaStreamTrack} track @returns {Record<string, unknown>} */
export function settingsOf(track) {
    return { ...track.getSettings() };
}

/** @param {MediaStreamTrack} track @param {string} mode @param {Record<string, unknown>} [values] */
async function setControls(track, mode, values = {}) {
    /** @type {Record<string, any>} */
    const abilities = track.getCapabilities?.() ?? {};
    for (const [control, value] of Object.entries(CONTROLS).filter(([name]) => abilities[name]?.includes(mode))) {
        // A refusal needs no message: the page shows what the camera's own settings then say.
        const wanted = { [control]: mode, ...(values[value] === undefined ? {} : { [value]: values[value] }) };
        await track.applyConstraints({ advanced: [wanted] }).catch(() => undefined);
    }
}

/** @param {MediaStreamTrack} track @returns {'both' | 'focus' | 'exposure' | 'none' | 'not-yet'} */
export function locksOf(track) {
    const { focusMode, exposureMode } = settingsOf(track);
    if (isBusy || (!held.read() && tries < MOST_TRIES)) {
        return 'not-yet';
    }
    if (focusMode === 'manual') {
        return exposureMode === 'manual' ? 'both' : 'focus';
    }
    return exposureMode === 'manual' ? 'exposure' : 'none';
}

/** Gives a camera that was opened again the values that it had. @param {MediaStreamTrack} track */
export async function restoreLocks(track) {
    const values = held.read();
    await (values ? setControls(track, 'manual', values) : setControls(track, 'continuous'));
}

export function forgetLocks() {
    held.write(null);
}

/**
 * Called while a person aims. The picture is half dark then, so its exposure suits all others.
 * @param {MediaStreamTrack} track @param {boolean} seesWell
 * @param {number} showing The screen's number. Each time that the camera is aimed, it gets new tries.
 */
export async function lockWhenSteady(track, seesWell, showing) {
    tries = showing === aimedAt ? tries : 0;
    aimedAt = showing;
    goodSince = seesWell ? (goodSince ?? performance.now()) : undefined;
    if (isBusy) {
        return;
    }
    isBusy = true;
    if (goodSince === undefined && held.read()) {
        held.write(null);
        await setControls(track, 'continuous');
    } else if (goodSince !== undefined && performance.now() - goodSince >= SETTLE_MS && !held.read() && tries < MOST_TRIES) {
        tries++;
        await setControls(track, 'manual');
        const settings = settingsOf(track);
        held.write(Object.fromEntries(Object.values(CONTROLS).map(name => [name, settings[name]])));
    }
    isBusy = false;
}
