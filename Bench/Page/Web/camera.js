// The webcam: choosing it, keeping it open, and sending its frames while cog asks for them.

import { chips } from './controls.js';
import { ask } from './dialog.js';
import { h } from './dom.js';
import { act, get, Refusal, state } from './server.js';
import { toast } from './toast.js';
import { explain, t } from './words.js';

// Slower than a webcam's own frames, so that no frame is sent twice.
const FRAME_MS = 80;
const JPEG_QUALITY = 0.92;

/** The webcam's picture. It is one element for the page's whole life, so the stream outlasts each screen. */
export const video = h('video', { autoplay: true, playsinline: true });
video.muted = true;

/** @type {Promise<void> | undefined} */
let opening;
let isSending = false;

function close() {
    for (const track of /** @type {MediaStream | null} */ (video.srcObject)?.getTracks() ?? []) {
        track.stop();
    }
    video.srcObject = null;
    opening = undefined;
}

/** @param {unknown} error What the browser threw. Its own text is for programmers. */
function whyNoCamera(error) {
    switch (error instanceof DOMException ? error.name : '') {
        case 'NotAllowedError':
        case 'SecurityError':
            return 'The browser or the system does not let this page use the camera.';
        case 'NotFoundError':
        case 'OverconstrainedError':
            return 'The camera is not plugged in.';
        case 'NotReadableError':
        case 'AbortError':
            return 'The camera is in use by another program, or does not work.';
        default:
            return undefined;
    }
}

/** @param {string} id With none, the browser chooses. */
async function open(id) {
    try {
        video.srcObject = await navigator.mediaDevices.getUserMedia({
            video: { deviceId: id ? { exact: id } : undefined, width: { ideal: 1280 }, height: { ideal: 720 } },
        });
    } catch (error) {
        throw new Refusal({ code: 'no-camera', values: [], detail: whyNoCamera(error) });
    }
}

/** @param {Record<string, string>} values */
async function choose({ camera }) {
    const isWebcam = camera !== 'off' && camera !== 'simulated';
    if (isWebcam) {
        close();
        await (opening = open(camera));
        localStorage.setItem('camera', camera);
    }
    await act('camera', { name: isWebcam ? 'browser' : camera === 'off' ? '' : camera });
}

/** A browser names its cameras only once it may use one. @returns {Promise<[string, string][]>} */
async function webcams() {
    const list = async () => (await navigator.mediaDevices.enumerateDevices()).filter(device => device.kind === 'videoinput');
    if ((await list()).some(device => !device.label)) {
        await (opening = open(''));
    }
    return (await list()).map(device => [device.deviceId, device.label]);
}

export async function askForCamera() {
    /** @type {[string, string][]} */
    const cameras = state.simulated ? [['simulated', t('camera.simulated')]] : await webcams();
    const chosen = (cameras.find(([id]) => id === localStorage.getItem('camera')) ?? cameras[0])?.[0] ?? 'off';
    ask(
        t('camera.which'),
        [
            chips('camera', t('camera'), [...cameras, ['off', t('camera.none')]], { chosen }),
            h('p', { class: 'muted' }, cameras.length > 0 ? t('camera.hint') : t('problem.no-camera')),
        ],
        [{ label: t('save'), run: choose }],
    );
    /** @type {HTMLElement} */ (document.querySelector('dialog :checked')).focus();
}

function framesAreWanted() {
    const stage = state.screen?.camera?.stage;
    return state.camera === 'browser' && (stage === 'aiming' || stage === 'watching') && !document.hidden;
}

async function sendFrame() {
    // A browser pauses a video that is taken out of the page.
    await video.play().catch(() => undefined);
    if (video.readyState >= video.HAVE_CURRENT_DATA) {
        const canvas = new OffscreenCanvas(video.videoWidth, video.videoHeight);
        canvas.getContext('2d')?.drawImage(video, 0, 0);
        await get('frame', { method: 'POST', body: await canvas.convertToBlob({ type: 'image/jpeg', quality: JPEG_QUALITY }) });
    }
}

/** Each frame waits for the reply to the one before, so none queues up and grows old. */
async function sendFrames() {
    isSending = true;
    try {
        await opening;
        while (framesAreWanted() && video.srcObject) {
            await Promise.all([sendFrame(), new Promise(resolve => setTimeout(resolve, FRAME_MS))]);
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

/** Called at each new state. After a reload, it opens the same webcam again. */
export function followCamera() {
    if (state.camera !== 'browser') {
        if (!document.querySelector('dialog[open]')) {
            close();
        }
        return;
    }
    opening ??= open(localStorage.getItem('camera') ?? '');
    if (!isSending && framesAreWanted()) {
        void sendFrames();
    }
}
