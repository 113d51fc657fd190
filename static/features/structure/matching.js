// Tell which arc, link or node of a structure is which after a change. Their ids cannot say, since
// a tier that is worked out again numbers its items anew.

import { descendants } from "./tree-layout.js";

/** @import {StructureItem} from "../../server/types.js" */
/** @typedef {{key: string, label: string, words: string}} Description */

/**
 * An arc is known by its dependent, a link by its ends, and a node by the words under it.
 * @param {StructureItem[]} items @param {(item: string) => string} labelOf @returns {Description[]}
 */
export function describe(items, labelOf) {
  const leaves = new Map(items.map(({ item, ends }) => [item, ends.leaf ?? []]));
  /** @param {string} key */
  const under = (key) => [...descendants(items, key)].flatMap((node) => leaves.get(node) ?? []);
  return items.map(({ item, ends, children }) => ({
    key: item,
    label: labelOf(item),
    words: JSON.stringify(children ? under(item).sort() : (ends.dep ?? ends)),
  }));
}

/** What two items must share to be the same one, the surest first. @type {(keyof Description)[][]} */
const TESTS = [
  ["key", "label", "words"],
  ["label", "words"],
  ["key", "words"],
  ["words"],
  ["key", "label"],
];

/** @param {Description[]} before @param {Description[]} after @returns {Map<string, string>} the former key of each item that has one */
export function match(before, after) {
  const [former, free] = [new Map(), new Set(before)];
  for (const fields of TESTS) {
    /** @param {Description} item */
    const signature = (item) => fields.map((field) => item[field]).join("\n");
    const waiting = Map.groupBy(free, signature);
    for (const item of after) {
      const found = former.has(item.key) ? undefined : waiting.get(signature(item))?.shift();
      if (!found) continue;
      former.set(item.key, found.key);
      free.delete(found);
    }
  }
  return former;
}
