// Which structures the picture shows: one over the text, one between, one under the translation.

import { current } from "../../state/igt-cache.js";
import { selectedTier } from "../../state/selection.js";
import { stored } from "../../state/settings.js";

/** @import {Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */

export const dependencyTree = stored("dependency-tree", false);

/** The tier that is wanted in each place; null for none. */
const wanted = stored("structures", /** @type {Record<string, string | null>} */ ({}));

/** @type {Record<string, string>} */
const USUAL = { text: "dependencies", translation: "tree" };

/** @param {Igt} igt @param {Structure} structure */
export const placeOf = (igt, { tier, side }) =>
  igt.tier(tier).role === "links" ? "between" : side;

/** @param {Igt} igt @param {string} place */
export function shownAt(igt, place) {
  const there = igt.view.picture.structures.filter(
    (structure) => placeOf(igt, structure) === place,
  );
  if (wanted.value[place] === null) return undefined;
  return (
    there.find(({ tier }) => tier === wanted.value[place]) ??
    there.find(({ tier }) => igt.tier(tier).role === USUAL[place]) ??
    there[0]
  );
}

/** @param {Igt} igt @param {Structure} structure */
export const isDrawn = (igt, structure) => shownAt(igt, placeOf(igt, structure)) === structure;

/** Show a tier in its place, if it is a structure. @param {string | null | undefined} tier @param {boolean} [show] */
export function showStructure(tier, show = true) {
  const igt = current.peek();
  const structure = igt?.view.picture.structures.find((other) => other.tier === tier);
  if (!igt || !structure || isDrawn(igt, structure) === show) return;
  wanted.value = { ...wanted.peek(), [placeOf(igt, structure)]: show ? structure.tier : null };
}

/** The drawn structures of one kind, the selected one first. @param {Igt} igt @param {string} role */
export function shownStructures(igt, role) {
  /** @param {Structure} structure */
  const isSelected = ({ tier }) => Number(tier === selectedTier.value?.key);
  return igt.view.picture.structures
    .filter((structure) => igt.tier(structure.tier).role === role && isDrawn(igt, structure))
    .sort((a, b) => isSelected(b) - isSelected(a));
}
