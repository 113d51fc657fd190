// Read a phrase-structure tier as a tree, and lay it out over words whose places are known.

import { closure } from "../../state/igt.js";

/** @import {StructureItem} from "../../server/types.js" */
/** @import {Drawing, Locate, Stroke} from "./arc-layout.js" */

const [FIRST, ROW, HALF, NULL_GAP, TRIANGLE] = [8, 28, 7, 34, 18];

/** A node and all under it, in the order of the words. @param {StructureItem[]} items @param {string} key */
export function descendants(items, key) {
  const children = new Map(items.map(({ item, children = [] }) => [item, children]));
  const found = new Set(/** @type {string[]} */ ([]));
  for (let stack = [key], next = stack.pop(); next; next = stack.pop()) {
    if (!found.has(next)) stack.push(...(children.get(next) ?? []).toReversed());
    found.add(next);
  }
  return found;
}

/** Arcs by their dependent, and nodes by their first word, the higher first. @param {StructureItem[]} items @param {string[]} words */
export function inReadingOrder(items, words) {
  const places = new Map(
    items.map(({ item, ends }) => [item, words.indexOf((ends.dep ?? ends.leaf)?.[0] ?? "")]),
  );
  return items
    .map((own) => {
      const under = [...descendants(items, own.item)].map((key) => places.get(key) ?? -1);
      return { own, first: Math.min(words.length, ...under.filter((at) => at >= 0)), under };
    })
    .sort((a, b) => a.first - b.first || b.under.length - a.under.length)
    .map(({ own }) => own);
}

/**
 * The sisters to group, so that all the marked words and nodes come under one new node.
 * @param {StructureItem[]} items @param {string[]} words all that a leaf can stand on @param {string[]} marked
 */
export function constituents(items, words, marked) {
  const parents = new Map(
    items.flatMap(({ item, children = [] }) => children.map((child) => [child, item])),
  );
  const nodeOf = (/** @type {string} */ name) =>
    items.find(({ item, ends }) => item === name || ends.leaf?.includes(name))?.item;
  const loose = words.filter((name) => marked.includes(name) && !nodeOf(name));
  const paths = marked
    .flatMap((name) => nodeOf(name) ?? [])
    .map((node) => [...closure([node], (key) => [parents.get(key) ?? key])].reverse());
  let depth = 0;
  const isShared = (/** @type {string[]} */ path) =>
    depth < path.length - 1 && path[depth] === paths[0]?.[depth];
  while (paths.length && !loose.length && paths.every(isShared)) depth++;
  return [...new Set(paths.map((path) => path[depth] ?? "")), ...loose];
}

/**
 * @param {(StructureItem & {isFolded?: boolean})[]} items @param {Locate} locate
 * @param {(item: string) => number} widthOf a label
 * @param {1 | -1} direction in which the words run @returns {Drawing}
 */
export function layOutTree(items, locate, widthOf, direction) {
  const nodes = new Map(
    items.map((node) => [
      node.item,
      { ...node, children: node.children ?? [], x: Number.NaN, level: -1 },
    ]),
  );
  const below = (/** @type {{children: string[]}} */ node) =>
    node.children.flatMap((key) => nodes.get(key) ?? []);
  /** @typedef {ReturnType<typeof below>[number]} Node */

  /** @param {Node} node @param {number} depth */
  function placeNode(node, depth) {
    if (node.level >= 0) return;
    node.level = 0; // which is what a cycle finds when it comes round
    const children = depth < 500 ? below(node) : [];
    for (const child of children) placeNode(child, depth + 1);
    const xs = [locate(node.ends.leaf) ?? Number.NaN, ...children.map(({ x }) => x)].filter(
      Number.isFinite,
    );
    if (xs.length) node.x = (Math.min(...xs) + Math.max(...xs)) / 2;
    node.level = Math.max(node.isFolded ? 0 : -1, ...children.map(({ level }) => level)) + 1;
  }
  for (const node of nodes.values()) placeNode(node, 0);

  // A null element has no word, so it stands beside its nearest sister that has.
  const highestFirst = [...nodes.values()].sort((a, b) => b.level - a.level);
  for (const node of highestFirst) {
    if (Number.isNaN(node.x)) node.x = NULL_GAP;
    const children = below(node);
    const first = children.findIndex(({ x }) => Number.isFinite(x));
    for (const [at, child] of children.entries()) {
      if (Number.isFinite(child.x)) continue;
      const [sister, steps] = at < first ? [children[first], at - first] : [children[at - 1], 1];
      child.x = sister ? sister.x + direction * steps * NULL_GAP : node.x;
      child.level = Math.max(child.level, node.level - 1);
    }
  }
  for (const row of Map.groupBy(highestFirst, ({ level }) => level).values()) {
    let edge = 0;
    for (const node of row.sort((a, b) => a.x - b.x)) {
      node.x = Math.max(node.x, edge + widthOf(node.item) / 2);
      edge = node.x + widthOf(node.item) / 2;
    }
  }

  const heightOf = (/** @type {Node} */ node) => FIRST + node.level * ROW;
  /** @type {Stroke[]} */
  const strokes = [];
  for (const node of highestFirst) {
    /** @type {[number, number]} */
    const from = [node.x, heightOf(node) - HALF];
    const under = [...descendants(items, node.item)]
      .slice(1)
      .flatMap((key) => nodes.get(key) ?? []);
    for (const child of below(node)) {
      /** @type {[number, number]} */
      const to = [child.x, heightOf(child) + HALF];
      // A branch that would run through its sisters' nodes goes round them.
      const isBlocked = under.some(
        (other) =>
          other.level > child.level && passesUnder(from, to, other.x, heightOf(other) + 2 * HALF),
      );
      strokes.push({
        item: child.item,
        points: isBlocked ? [from, [child.x, from[1] - ROW + 2 * HALF], to] : [from, to],
      });
    }
    for (const x of (node.ends.leaf ?? []).flatMap((name) => locate([name]) ?? [])) {
      if (node.isFolded)
        strokes.push({
          item: node.item,
          kind: "triangle",
          points: [from, [x - TRIANGLE, 2], [x + TRIANGLE, 2], from],
        });
      else if (Math.abs(x - node.x) > 2 || node.level)
        strokes.push({ item: node.item, points: [from, [x, 0]] });
    }
  }
  const labels = highestFirst.map((node) => ({
    item: node.item,
    x: node.x,
    height: heightOf(node),
  }));
  return { strokes, labels, height: Math.max(FIRST, ...labels.map(({ height }) => height)) + 10 };
}

/** Whether a line passes over an x at less than a height. @param {[number, number]} from @param {[number, number]} to @param {number} x @param {number} height */
function passesUnder([fromX, fromHeight], [toX, toHeight], x, height) {
  const share = (x - fromX) / (toX - fromX);
  return share > 0 && share < 1 && fromHeight + share * (toHeight - fromHeight) < height;
}
