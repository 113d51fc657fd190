// Draw the waveform, with the sentences' numbers above it and a scale of time below.

import { clock } from "./stretches.js";

const [BAR, STEP, MARGIN] = [2, 3, 12];
const TICKS_MS = [100, 200, 500, 1e3, 2e3, 5e3, 1e4, 3e4, 6e4, 12e4, 3e5, 6e5, 18e5, 36e5];

/**
 * @typedef {object} Scene
 * @property {{start: number, length: number}} shown
 * @property {import("./peaks.js").Peaks} peaks
 * @property {import("./timeline.js").Span[]} others
 * @property {import("./player.js").Stretch} [own] the sentence on screen
 */

/** The style of the canvas gives the colours. @param {HTMLCanvasElement} canvas @param {Scene} scene */
export function draw(canvas, { shown, peaks, others, own }) {
  const { clientWidth: width, clientHeight: height } = canvas;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const [pen, style] = [canvas.getContext("2d"), getComputedStyle(canvas)];
  if (!pen || !width) return;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `10px ${style.fontFamily}`;
  const perPixel = shown.length / width;
  const xOf = (/** @type {number} */ time) => (time - shown.start) / perPixel;

  for (const { number, start, end } of others) {
    const [left, right] = [Math.max(-1, xOf(start)), Math.min(width + 1, xOf(end))];
    if (right - left < 4) continue;
    pen.fillStyle = style.outlineColor;
    pen.fillRect(left, 0, right - left - 1, height - MARGIN);
    pen.fillStyle = style.color;
    if (right - left > 8 + 6 * String(number).length) pen.fillText(String(number), left + 3, 9);
  }

  // Bars stand at fixed times, so that they do not flicker as the waveform moves.
  const [perBar, middle] = [perPixel * STEP, (height - MARGIN) / 2 + 4];
  for (let bar = Math.floor(shown.start / perBar); xOf(bar * perBar) < width; bar++) {
    const time = bar * perBar;
    const half = Math.max(0.5, peaks.between(time, time + perBar) * (middle - 11));
    const isOwn = own && time + perBar / 2 >= own.start && time + perBar / 2 < own.end;
    pen.fillStyle = isOwn ? style.caretColor : style.textDecorationColor;
    pen.fillRect(Math.round(xOf(time)), middle - half, BAR, 2 * half);
  }

  const tick = TICKS_MS.find((length) => length / perPixel > 70) ?? shown.length / 4;
  pen.fillStyle = style.color;
  for (let time = Math.ceil(shown.start / tick) * tick; xOf(time) < width - 36; time += tick) {
    pen.fillRect(Math.round(xOf(time)), height - MARGIN, 1, 4);
    pen.fillText(clock(time, tick < 1000 ? 1 : 0), xOf(time) + 3, height - 2);
  }
}
