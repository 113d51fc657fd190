// Fold subtrees: a phrase to its first word, and the dependents of a word into that word.

import { closure } from "../../state/igt.js";
import { descendants } from "./tree-layout.js";

/** @import {SideWords, StructureItem} from "../../server/types.js" */

/**
 * `word` stays, and stands for the `words` and `items` that are hidden.
 * @typedef {{item: string, word: string, words: string[], items: string[]}} Fold
 */

/**
 * What folding a node, or the dependent of an arc, would hide.
 * @param {StructureItem[]} items @param {string[]} order all the words @param {string} key @returns {Fold | undefined}
 */
export function foldOf(items, order, key) {
  const [dep] = items.find(({ item }) => item === key)?.ends.dep ?? [];
  /** @param {string} word */
  const dependents = (word) =>
    items.flatMap(({ ends }) => (ends.head?.includes(word) ? (ends.dep ?? []) : []));
  const nodes = descendants(items, key);
  const covered = dep
    ? closure([dep], dependents)
    : new Set(items.flatMap(({ item, ends }) => (nodes.has(item) ? (ends.leaf ?? []) : [])));
  const word = dep ?? order.find((name) => covered.has(name));
  const words = order.filter((name) => covered.has(name) && name !== word);
  const hidden = items
    .filter(({ item, ends }) => nodes.has(item) || words.includes(ends.dep?.[0] ?? ""))
    .flatMap(({ item }) => (item === key ? [] : item));
  return word && hidden.length ? { item: key, word, words, items: hidden } : undefined;
}

/**
 * The folds that take effect: not one inside another, nor one that would hide what is `needed`.
 * @param {StructureItem[]} items @param {string[]} order @param {string[]} keys @param {string[]} needed
 */
export function outerFolds(items, order, keys, needed) {
  const folds = keys
    .flatMap((key) => foldOf(items, order, key) ?? [])
    .filter(
      (fold) => !needed.some((name) => fold.items.includes(name) || fold.words.includes(name)),
    )
    .sort((a, b) => b.items.length - a.items.length);
  return folds.filter(
    (fold, at) => !folds.slice(0, at).some((outer) => outer.items.includes(fold.item)),
  );
}

/** @param {StructureItem[]} items @param {Fold[]} folds @returns {(StructureItem & {isFolded?: boolean})[]} */
export function foldedItems(items, folds) {
  const hidden = new Set(folds.flatMap((fold) => fold.items));
  return items.flatMap((own) => {
    const fold = own.children && folds.find(({ item }) => item === own.item);
    if (hidden.has(own.item)) return [];
    return fold ? { item: own.item, ends: { leaf: [fold.word] }, isFolded: true } : own;
  });
}

/** A side without the columns of some words. @param {SideWords} side @param {string[]} hidden @returns {SideWords} */
export function withoutWords(side, hidden) {
  const gone = new Set(
    side.rows.flatMap(({ ends }) =>
      [...Map.groupBy(ends, ({ column }) => column)].flatMap(([column, group]) =>
        column !== null && group.every(({ name }) => hidden.includes(name)) ? column : [],
      ),
    ),
  );
  const rows = side.rows.map(({ tier, ends }) => ({
    tier,
    ends: ends.flatMap(({ column, ...end }) => {
      if (hidden.includes(end.name) || gone.has(column ?? -1)) return [];
      return { ...end, column: column && column - [...gone].filter((at) => at < column).length };
    }),
  }));
  return { ...side, rows };
}
