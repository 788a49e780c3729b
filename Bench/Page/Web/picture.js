// Draws a picture of the glass. Each dot has a whole number of the screen's pixels, or fine patterns would show false bands.

import { div, h } from './dom.js';

const GLASS = '#d3e4bd';
const INK = [21, 35, 27];
const MARK = '#d81e2c';
const SMALLEST_DOT_WITH_GAP = 4;
const GAP_OPACITY = 0.16;
const FRAME_PIXELS = 8;
const CAPTION_PIXELS = 30;

/** One pixel for each dot. @param {import('./types.js').Dots} dots @param {number} voltsFromBest */
function inkOf({ width, height, pages }, voltsFromBest) {
    const bytes = atob(pages);
    const dark = Math.max(0.25, Math.min(1, 1 + 0.7 * voltsFromBest));
    const clear = Math.max(0.04, Math.min(0.6, 0.5 * voltsFromBest));
    const [darkPixel, clearPixel] = [dark, clear].map(opacity => Uint8Array.of(...INK, 255 * opacity));
    const image = new ImageData(width, height);
    for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
            const isDark = (bytes.charCodeAt((y >> 3) * width + x) >> (y & 7)) & 1;
            image.data.set(isDark ? darkPixel : clearPixel, 4 * (y * width + x));
        }
    }
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d')?.putImageData(image, 0, 0);
    return canvas;
}

export class Picture {
    /** @type {import('./types.js').Dots | undefined} */
    #dots;
    #voltsFromBest = 0;

    /** @type {{column?: number, row?: number}} */
    #mark = {};
    #canvas;

    /** @param {string} caption @param {(column: number, row: number) => void} [pointed] */
    constructor(caption, pointed) {
        this.#canvas = h('canvas', { role: 'img', 'aria-label': caption, class: pointed && 'pointable' });
        this.node = div('room', h('figure', {}, h('figcaption', {}, caption), this.#canvas));
        new ResizeObserver(() => this.#draw()).observe(this.node);
        if (pointed) {
            /** The mark follows a finger or the mouse, because a line is too thin to hit at once. @param {PointerEvent} event */
            const follow = event => event.buttons === 1 && pointed(...this.#dotAt(event));
            this.#canvas.addEventListener('pointerdown', follow);
            this.#canvas.addEventListener('pointermove', follow);
        }
    }

    /** @param {PointerEvent} event @returns {[column: number, row: number]} */
    #dotAt({ clientX, clientY }) {
        const box = this.#canvas.getBoundingClientRect();
        const { width = 0, height = 0 } = this.#dots ?? {};

        /** @param {number} share @param {number} count */
        const place = (share, count) => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
        return [place((clientX - box.left) / box.width, width), place((clientY - box.top) / box.height, height)];
    }

    /**
     * @param {import('./types.js').Dots | undefined} dots
     * @param {number} [voltsFromBest] Below 0 it is pale, and above 0 dark.
     */
    show(dots, voltsFromBest = 0) {
        this.#dots = dots;
        this.#voltsFromBest = voltsFromBest;
        this.#draw();
    }

    /** @param {{column?: number, row?: number}} mark A line, or with both a dot. */
    mark(mark) {
        this.#mark = mark;
        this.#draw();
    }

    #draw() {
        const pen = this.#canvas.getContext('2d');
        if (!this.#dots || !pen || this.node.clientWidth === 0) {
            return;
        }
        const { width, height } = this.#dots;
        const fits = Math.min((this.node.clientWidth - FRAME_PIXELS) / width, (this.node.clientHeight - CAPTION_PIXELS) / height);
        const size = Math.max(1, Math.floor(fits * devicePixelRatio));
        this.#canvas.width = width * size;
        this.#canvas.height = height * size;
        this.#canvas.style.width = `${(width * size) / devicePixelRatio}px`;
        pen.fillStyle = GLASS;
        pen.fillRect(0, 0, width * size, height * size);

        pen.imageSmoothingEnabled = false;
        pen.drawImage(inkOf(this.#dots, this.#voltsFromBest), 0, 0, width * size, height * size);
        pen.globalAlpha = size >= SMALLEST_DOT_WITH_GAP ? GAP_OPACITY : 0;
        for (let line = 1; line <= Math.max(width, height); line++) {
            pen.fillRect(line * size - 1, 0, 1, height * size);
            pen.fillRect(0, line * size - 1, width * size, 1);
        }
        this.#drawMark(pen, size);
    }

    /** @param {CanvasRenderingContext2D} pen @param {number} size */
    #drawMark(pen, size) {
        const { column, row } = this.#mark;
        if (column === undefined && row === undefined) {
            return;
        }
        const margin = column !== undefined && row !== undefined ? 2 * size : 2;
        for (const [colour, lineWidth] of /** @type {const} */ ([
            ['#fff', 4],
            [MARK, 2],
        ])) {
            Object.assign(pen, { globalAlpha: 1, strokeStyle: colour, lineWidth });
            pen.strokeRect(
                (column ?? 0) * size - margin,
                (row ?? 0) * size - margin,
                (column === undefined ? pen.canvas.width : size) + 2 * margin,
                (row === undefined ? pen.canvas.height : size) + 2 * margin,
            );
        }
    }
}
