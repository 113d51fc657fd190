// The counts of the file on screen, fetched once for all the views that show them.

import { followFile } from "./follow-file.js";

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

const progress = followFile("progress", ({ catalog }) => catalog);

/** @returns {Progress | undefined} */
export const useProgress = () => progress.value;

/** @param {Counts} counts */
export const sum = (counts) => Object.values(counts).reduce((a, b) => a + b, 0);

/** @param {Progress} progress */
export const ratedIn = ({ ratings }) => sum(ratings) - (ratings.none ?? 0);
