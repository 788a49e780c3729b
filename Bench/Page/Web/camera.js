// The webcam: choosing it, keeping it open, and sending its frames while cog asks for them.

import { chips } from './controls.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { forgetLocks, locksOf, lockWhenSteady, restoreLocks, settingsOf } from './lens.js';
import { act, get, Refusal, state } from './server.js';
import { toast } from './toast.js';
import { explain, t } from './words.js';

// Slower than a webcam's own frames, so that no frame is sent twice.
const FRAME_MS = 80;
const JPEG_QUALITY = 0.92;
const CHECK_MS = 500;

// If it takes longer, the browser is asking the person for permission.
const LONGEST_OPENING_MS = 4000;

// That leaves a dot 5 pixels when the glass is half as wide as the frame.
const PIXELS_PER_DOT = 10;
const FRAME_WIDTHS = [1280, 1920];

/** The webcam's picture. It is one element for the page's whole life, so the stream outlasts each screen. */
export const video = h('video', { autoplay: true, playsinline: true });
video.muted = true;

/** @type {Promise<void> | undefined} */
let opening;
let openedWidth = 0;
let isSending = false;

/** Why the webcam, which is switched on, cannot be opened; empty while it works. */
let whyLost = '';

/** What cog was last told of the webcam. */
let reported = '';

function currentTrack() {
    return /** @type {MediaStream | null} */ (video.srcObject)?.getVideoTracks()[0];
}

/** A track that has ended or is muted still gives frames, but they are blank. */
function liveTrack() {
    const track = currentTrack();
    return track?.readyState === 'live' && !track.muted ? track : undefined;
}

function close() {
    currentTrack()?.stop();
    video.srcObject = null;
    opening = undefined;
}

/** What to tell a person of the webcam: why it is lost, or what is locked. */
export function webcamStatus() {
    const track = liveTrack();
    const locks = track && locksOf(track);
    return {
        isReady: state.camera !== 'browser' || (locks !== undefined && locks !== 'not-yet'),
        text: state.camera === 'browser' ? t(locks ? `lock.${locks}` : `webcam.${whyLost || 'opening'}`) : '',
    };
}

/** The least usual width that gives each dot enough pixels. A larger frame only takes longer to send and to judge. */
function wantedWidth() {
    const needed = PIXELS_PER_DOT * (state.lot?.columns ?? 0);
    return FRAME_WIDTHS.find(width => width >= needed) ?? Math.max(...FRAME_WIDTHS);
}

/** @param {unknown} error What the browser threw. Its own text is for programmers. */
function whyNoCamera(error) {
    switch (error instanceof DOMException ? error.name : '') {
        case 'NotAllowedError':
        case 'SecurityError':
            return 'denied';
        case 'NotFoundError':
        case 'OverconstrainedError':
            return 'unplugged';
        default:
            return 'busy';
    }
}

/** It never fails: `whyLost` says what went wrong. @param {string} id With none, the browser chooses. */
async function open(id) {
    openedWidth = wantedWidth();
    try {
        const size = { width: { ideal: openedWidth }, height: { ideal: (openedWidth * 9) / 16 } };
        const deviceId = id ? { exact: id } : undefined;
        const stream = await navigator.mediaDevices.getUserMedia({ video: { deviceId, ...size } });
        await restoreLocks(stream.getVideoTracks()[0]);
        currentTrack()?.stop();
        video.srcObject = stream;
        whyLost = '';
    } catch (error) {
        whyLost = whyNoCamera(error);
    }
}

/** @param {Record<string, string>} values */
async function choose({ camera }) {
    const isWebcam = camera !== 'off' && camera !== 'simulated';
    if (isWebcam) {
        await opening;
        close();
        forgetLocks();
        await (opening = open(camera));
        if (whyLost) {
            throw new Refusal({ code: 'no-camera', values: [], detail: t(`webcam.${whyLost}`) });
        }
        localStorage.setItem('camera', camera);
    }
    await act('camera', { name: isWebcam ? 'browser' : camera === 'off' ? '' : camera });
    reported = '';
}

/** A browser names its cameras only once it may use one. @returns {Promise<[string, string][]>} */
async function webcams() {
    const list = async () => (await navigator.mediaDevices.enumerateDevices()).filter(device => device.kind === 'videoinput');
    if ((await list()).some(device => !device.label)) {
        await (opening = open(''));
    }
    return (await list()).filter(device => device.label).map(device => [device.deviceId, device.label]);
}

export async function askForCamera() {
    /** @type {[string, string][]} */
    const cameras = state.simulated ? [['simulated', t('camera.simulated')]] : await webcams();
    const chosen = (cameras.find(([id]) => id === localStorage.getItem('camera')) ?? cameras[0])?.[0] ?? 'off';
    ask(
        t('camera.which'),
        [
            chips('camera', t('camera'), [...cameras, ['off', t('camera.none')]], { chosen }),
            h('p', { class: 'muted' }, cameras.length > 0 ? t('camera.hint') : t(`webcam.${whyLost || 'unplugged'}`)),
        ],
        [{ label: t('save'), run: choose }],
    );
    /** @type {HTMLElement} */ (document.querySelector('dialog :checked')).focus();
}

/** Tells cog the webcam's settings, for a saved file, and whether it is lost. */
async function report() {
    const track = liveTrack();

    // The ids could tell this PC from others, and say nothing of the picture.
    const known = Object.entries(track ? { ...settingsOf(track), label: track.label, browser: navigator.userAgent } : {});
    const texts = known.filter(([name]) => !name.endsWith('Id')).map(([name, value]) => [name, `${value}`]);
    const news = track ? { settings: Object.fromEntries(texts) } : { lost: whyLost || (currentTrack() ? 'busy' : 'denied') };
    if (JSON.stringify(news) !== reported || Boolean(state.cameraLost) === Boolean(track)) {
        await act('webcam', news).then(
            () => (reported = JSON.stringify(news)),
            () => undefined,
        );
    }
}

/** To try again without this would ask a person who has just said no. */
async function isAllowed() {
    const permission = await navigator.permissions.query({ name: 'camera' }).catch(() => undefined);
    return permission?.state === 'granted';
}

/** Opens the webcam after a reload, after it was lost, and for a lot whose glass needs another size of frame. */
async function keepOpen() {
    await opening;
    if (state.camera === 'browser' && !document.hidden) {
        const mustOpen = currentTrack()?.readyState !== 'live' || (state.lot && openedWidth !== wantedWidth());
        if (mustOpen && (whyLost !== 'denied' || (await isAllowed()))) {
            close();
            opening = open(localStorage.getItem('camera') ?? '');
            await Promise.race([opening, new Promise(resolve => setTimeout(resolve, LONGEST_OPENING_MS))]);
        }
        await report();
    }
    setTimeout(keepOpen, CHECK_MS);
}

function framesAreWanted() {
    const stage = state.screen?.camera?.stage;
    return state.camera === 'browser' && ['aiming', 'learning', 'watching'].includes(stage ?? '') && !document.hidden;
}

async function sendFrame() {
    // A browser pauses a video that is taken out of the page.
    await video.play().catch(() => undefined);
    if (liveTrack() && video.readyState >= video.HAVE_CURRENT_DATA) {
        const canvas = new OffscreenCanvas(video.videoWidth, video.videoHeight);
        canvas.getContext('2d')?.drawImage(video, 0, 0);
        await get('frame', { method: 'POST', body: await canvas.convertToBlob({ type: 'image/jpeg', quality: JPEG_QUALITY }) });
    }
}

/** Each frame waits for the reply to the one before, so none queues up and grows old. */
async function sendFrames() {
    isSending = true;
    try {
        while (framesAreWanted()) {
            const [track, camera] = [liveTrack(), state.screen?.camera];
            if (track && camera?.stage === 'aiming') {
                await lockWhenSteady(track, camera.seesWell, state.showing);
            }
            await Promise.all([track && sendFrame(), new Promise(resolve => setTimeout(resolve, FRAME_MS))]);
        }
    } catch (error) {
        if (!(error instanceof Refusal)) {
            throw error;
        }
        toast(explain(error.problem), 'refused', error.problem.detail);
    } finally {
        isSending = false;
    }
}

/** Called at each new state. */
export function followCamera() {
    if (state.camera !== 'browser') {
        if (!document.querySelector('dialog[open]')) {
            close();
        }
        return;
    }
    if (!isSending && framesAreWanted()) {
        void sendFrames();
    }
}

void keepOpen();
