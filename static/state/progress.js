// The counts of the file on screen, fetched once for all the views that show them.

import { effect, signal } from "@preact/signals";
import { get } from "../server/http.js";
import { online } from "../server/live.js";
import { currentFile } from "./files.js";

/**
 * @typedef {Record<string, number>} Counts
 * @typedef {object} Progress
 * @property {number} total
 * @property {Counts} ratings
 * @property {Counts} reasons
 * @property {Counts} problems
 * @property {Counts} kinds
 * @property {Record<string, Counts>} languages
 * @property {[day: string, ratings: number, edits: number][]} days
 */

// Counting a large file takes a moment, which typing should not pay for at every key.
const PAUSE_MS = 1500;

const known = signal({
  file: "",
  stamp: "",
  progress: /** @type {Progress | undefined} */ (undefined),
});
const isPaused = signal(false);

effect(() => {
  const { name: file, catalog, count = 0 } = currentFile.value ?? {};
  const stamp = `${file} ${catalog}`;
  if (!file || !online.value || isPaused.value || known.peek().stamp === stamp) return;
  isPaused.value = true;
  get("progress", { file })
    .then((progress) => {
      known.value = { file, stamp, progress };
    })
    .catch(() => null)
    .then(() =>
      setTimeout(
        () => {
          isPaused.value = false;
        },
        count > 5000 ? PAUSE_MS : PAUSE_MS / 10,
      ),
    );
});

export const useProgress = () =>
  known.value.file === currentFile.value?.name ? known.value.progress : undefined;

/** @param {Counts} counts */
export const sum = (counts) => Object.values(counts).reduce((a, b) => a + b, 0);

/** @param {Progress} progress */
export const ratedIn = ({ ratings }) => sum(ratings) - (ratings.none ?? 0);
