// Number the arcs, links and nodes of an IGT so that each keeps its number from one update to the
// next. The focus, the marks, the folds and an open list hold on to an item by this.

import { effect, untracked } from "@preact/signals";
import { current } from "../../state/igt-cache.js";
import { picked, selection } from "../../state/selection.js";
import { describe, match } from "./matching.js";

/** @import {Igt} from "../../state/igt.js" */

/** @type {WeakMap<Igt, Map<string, number>>} */
const serials = new WeakMap();
/** The state of each IGT that was numbered last. @type {WeakMap<Igt["shared"], Igt>} */
const numbered = new WeakMap();
let lastSerial = 0;

/** @param {Igt} igt @param {string} tier */
export const structureIn = (igt, tier) =>
  igt.view.picture.structures.find((structure) => structure.tier === tier);

/** @param {Igt | undefined} igt @param {string} tier */
const described = (igt, tier) =>
  igt ? describe(structureIn(igt, tier)?.items ?? [], (key) => igt.item(key).value) : [];

/** @param {Igt} igt @returns {Map<string, number>} */
export function serialsOf(igt) {
  const known = serials.get(igt);
  if (known) return known;
  const [before, numbers] = [numbered.get(igt.shared), new Map()];
  for (const { tier, items } of igt.view.picture.structures) {
    const former = match(described(before, tier), described(igt, tier));
    for (const { item } of items)
      numbers.set(item, (before && serialsOf(before).get(former.get(item) ?? "")) ?? ++lastSerial);
  }
  serials.set(igt, numbers);
  numbered.set(igt.shared, igt);
  return numbers;
}

/** What a word or an item of one state is called in a later one, if it is still there. @param {Igt} igt @param {string} name @param {Igt} [later] */
export function nameNow(igt, name, later = igt.latest) {
  const serial = serialsOf(igt).get(name);
  return serial ? [...serialsOf(later)].find(([, other]) => other === serial)?.[0] : name;
}

/** @type {Igt | undefined} */
let previous;

effect(() => {
  const [before, igt] = [previous, current.value];
  previous = igt;
  if (igt) serialsOf(igt);
  if (!igt || before?.shared !== igt.shared) return;
  untracked(() => {
    picked.value = picked.value.flatMap((name) => nameNow(before, name, igt) ?? []);
    const { item } = selection.value;
    const now = item && nameNow(before, item, igt);
    if (now !== item) selection.value = { ...selection.value, item: now };
  });
});
