// Which stretch of its recording a sentence or a word is.

/** @import {Igt} from "../../state/igt.js" */
/** @import {Stretch} from "./player.js" */

/** @param {Igt} igt @returns {Stretch | undefined} */
export function sentenceStretch({ view: { sound } }) {
  const [start, end] = [sound?.start ?? null, sound?.end ?? null];
  return start !== null && end !== null && start < end ? { start, end } : undefined;
}

/** @param {import("../../server/types.js").Item} item @returns {Stretch | undefined} */
export function itemStretch({ attributes }) {
  const [start, end] = [Number(attributes["start-time"] || NaN), Number(attributes["end-time"])];
  return start < end ? { start, end } : undefined;
}

/** An item if it has times, or else the nearest that it annotates and has. @param {Igt} igt @param {string} key */
export function timedItem(igt, key) {
  const above = new Set(igt.items.has(key) ? [key] : []);
  for (const own of above) {
    if (itemStretch(igt.item(own))) return igt.item(own);
    for (const parent of igt.parents(own)) above.add(parent);
  }
  return undefined;
}

/** As 1:02:03.4 or 0:07.4. @param {number} time @param {number} [decimals] */
export function clock(time, decimals = 1) {
  const whole = Math.floor(Math.max(0, time) / 10 ** (3 - decimals)) / 10 ** decimals;
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const seconds = (whole % 60).toFixed(decimals).padStart(decimals ? decimals + 3 : 2, "0");
  return `${hours ? `${hours}:${String(minutes).padStart(2, "0")}` : minutes}:${seconds}`;
}
