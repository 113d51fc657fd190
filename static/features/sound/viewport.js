// The part of the recording that the waveform shows.

import { signal } from "@preact/signals";

/** @import {Stretch} from "./player.js" */

const [SHORTEST_MS, USUAL_MS] = [500, 30_000];

export const viewport = signal({ start: 0, length: USUAL_MS, whole: USUAL_MS });

/** @param {number} start @param {number} [length] */
export function show(start, length = viewport.peek().length) {
  const { whole } = viewport.peek();
  const own = Math.min(whole, Math.max(SHORTEST_MS, length));
  viewport.value = { start: Math.max(0, Math.min(start, whole - own)), length: own, whole };
}

/** For another recording. @param {number} whole its length */
export function reset(whole) {
  viewport.value = { start: 0, length: whole < 1.5 * USUAL_MS ? whole : USUAL_MS, whole };
}

/** @param {number} factor above 1 to come closer @param {number} time stays where it is, if it is in sight */
export function zoom(factor, time) {
  const { start, length } = viewport.peek();
  const share = time >= start && time <= start + length ? (time - start) / length : 0.5;
  const own = Math.max(SHORTEST_MS, length / factor);
  show(start + share * (length - own), own);
}

/** Bring a stretch into sight. @param {Stretch} stretch */
export function reveal({ start, end }) {
  const shown = viewport.peek();
  if (start >= shown.start && end <= shown.start + shown.length) return;
  const length = Math.max(shown.length, (end - start) * 1.2);
  show(start - (length - (end - start)) / 4, length);
}
