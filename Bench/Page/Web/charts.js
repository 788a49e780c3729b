// Charts in SVG. Each bar has its name and its value beside it, so none depends on its colour.

import { svg } from './dom.js';

/** @typedef {{label: string, value: number, text: string, tone?: string}} Bar */

/** @param {string} text @param {number} most In the widths of a letter. A hanzi takes two. */
function cut(text, most) {
    let width = 0;
    const kept = [...text].filter(character => (width += character >= '\u2e80' ? 2 : 1) <= most).join('');
    return kept === text ? text : `${kept}…`;
}

/** @param {string} title @param {Bar[]} bars @param {number} width @param {number} height @param {SVGElement[]} parts */
function chart(title, bars, width, height, parts) {
    const label = `${title}: ${bars.map(bar => `${bar.label} ${bar.text}`).join('; ')}`;
    return svg('svg', { class: 'chart', viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label }, ...parts);
}

/** Bars that lie down, one below the other. @param {string} title @param {Bar[]} bars @param {number} full */
export function barChart(title, bars, full) {
    const [left, length, pitch] = [210, 270, 30];
    return chart(
        title,
        bars,
        620,
        pitch * bars.length,
        bars.map((bar, index) =>
            svg(
                'g',
                { transform: `translate(0 ${index * pitch})` },
                svg('title', {}, bar.label),
                svg('text', { x: left - 10, y: 20, 'text-anchor': 'end' }, cut(bar.label, 28)),
                svg('rect', { class: 'track', x: left, y: 6, width: length, height: 18, rx: 3 }),
                svg('rect', { class: bar.tone, x: left, y: 6, width: (length * bar.value) / full, height: 18, rx: 3 }),
                svg('text', { class: 'value', x: left + length + 10, y: 20 }, bar.text),
            ),
        ),
    );
}

/** Percentages in order of time, as a line. @param {string} title @param {(Bar & {sign: string})[]} points */
export function yieldChart(title, points) {
    const [left, width, top, height] = [50, 1230, 26, 130];
    const lowest = Math.min(90, 10 * Math.floor(Math.min(...points.map(point => point.value)) / 10));
    const pitch = width / points.length;

    /** @param {number} index */
    const x = index => left + pitch * (index + 0.5);

    /** @param {number} percent */
    const y = percent => top + (height * (100 - percent)) / (100 - lowest);
    return chart(title, points, left + width, top + height + 36, [
        ...[lowest, (lowest + 100) / 2, 100].map(percent =>
            svg(
                'g',
                {},
                svg('line', { x1: left, x2: left + width, y1: y(percent), y2: y(percent) }),
                svg('text', { x: left - 8, y: y(percent) + 4, 'text-anchor': 'end' }, `${percent}%`),
            ),
        ),
        svg('polyline', { points: points.map((point, index) => `${x(index)},${y(point.value)}`).join(' ') }),
        ...points.map((point, index) =>
            svg(
                'g',
                { 'text-anchor': 'middle' },
                svg('title', {}, point.label),
                svg('circle', { class: point.tone, cx: x(index), cy: y(point.value), r: 9 }),
                svg('text', { class: 'sign', x: x(index), y: y(point.value) + 4 }, point.sign),
                svg('text', { class: 'value', x: x(index), y: y(point.value) - 14 }, point.text),
                svg('text', { x: x(index), y: top + height + 30 }, cut(point.label, pitch / 8 - 1)),
            ),
        ),
    ]);
}
