import "./browser.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { dockHeight } from "../../static/app/dock-height.js";
import {
  foldedItems,
  foldOf,
  outerFolds,
  withoutWords,
} from "../../static/features/structure/folding.js";
import { describe, match } from "../../static/features/structure/matching.js";
import { inReadingOrder, layOutTree } from "../../static/features/structure/tree-layout.js";
import {
  edgeScroll,
  fittingScale,
  readingScale,
  wheelFactor,
  zoomed,
} from "../../static/features/structure/zoom.js";

const WORDS = ["the", "dog", "ran"];
const leaf = (item, word) => ({ item, ends: { leaf: [word] } });
const node = (item, ...children) => ({ item, ends: {}, children });
const arc = (item, dep, head) => ({ item, ends: { dep: [dep], ...(head && { head: [head] }) } });

const LEAVES = [leaf("D", "the"), leaf("N", "dog"), leaf("V", "ran")];
const TREE = [...LEAVES, node("NP", "D", "N"), node("S", "NP", "V")];
const ARCS = [arc("det", "the", "dog"), arc("nsubj", "dog", "ran"), arc("root", "ran")];
const keys = (items) => items.map(({ item }) => item);

test("the picture takes what the rows leave, and gives way only where that makes them fit", () => {
  const heights = [200, 360, 470, 600].map((rows) => dockHeight(700, rows));
  assert.deepEqual(heights, [350, 316, 230, 273]);
});

test("a picture fits by its tighter side, and a small one is hardly enlarged", () => {
  const frame = { width: 1000, height: 300 };
  assert.equal(fittingScale({ width: 2000, height: 300 }, frame), 0.5);
  assert.equal(fittingScale({ width: 500, height: 400 }, frame), 0.75);
  assert.equal(fittingScale({ width: 0, height: 0 }, frame), 1.15);
});

test("zooming stops at three times the size, and at the whole picture", () => {
  assert.deepEqual(
    [zoomed(1, 1.25, 0.5), zoomed(2.8, 1.25, 0.5), zoomed(0.6, 0.8, 0.5)],
    [1.25, 3, null],
  );
  assert.deepEqual([wheelFactor(-120), wheelFactor(0), wheelFactor(120)], [1.25, 1, 0.8]);
});

test("a wide picture is enlarged to the frame's height, and a tall one until it can be read", () => {
  assert.deepEqual([readingScale(300, 252, 0.5), readingScale(600, 252, 0.4)], [0.8, 0.7]);
});

test("a drag scrolls faster the nearer it is to an edge", () => {
  const speeds = [-50, 118, 500, 882, 900].map((at) => edgeScroll(at, 100, 900));
  assert.deepEqual(speeds, [-18, -9, 0, 9, 18]);
});

test("a phrase folds to a triangle over its first word", () => {
  const fold = foldOf(TREE, WORDS, "NP");
  assert.deepEqual(fold, { item: "NP", word: "the", words: ["dog"], items: ["D", "N"] });
  const locate = (names) => ({ the: 100, ran: 200 })[names?.[0]];
  const { strokes } = layOutTree(foldedItems(TREE, [fold]), locate, () => 20, 1);
  const { points } = strokes.find(({ kind }) => kind === "triangle");
  assert.deepEqual(points.flat(), [100, 29, 82, 2, 118, 2, 100, 29]);
});

test("dependents fold into their head, which keeps its own arc", () => {
  assert.deepEqual(keys(foldedItems(ARCS, [foldOf(ARCS, WORDS, "nsubj")])), ["nsubj", "root"]);
  assert.equal(foldOf(ARCS, WORDS, "det"), undefined);
  assert.deepEqual(foldOf([arc("a", "the", "dog"), arc("b", "dog", "the")], WORDS, "a").words, [
    "dog",
  ]);
});

test("of nested folds the outer holds, unless it would hide what is needed", () => {
  assert.deepEqual(keys(outerFolds(TREE, WORDS, ["NP", "S"], [])), ["S"]);
  assert.deepEqual(keys(outerFolds(TREE, WORDS, ["NP", "S"], ["V"])), ["NP"]);
});

test("a hidden word takes its glosses along, and the columns close up", () => {
  const row = (tier, names) => ({ tier, ends: names.map((name, column) => ({ name, column })) });
  const side = { rows: [row("w", WORDS), row("g", ["DEF", "hound", "go"])] };
  assert.deepEqual(withoutWords(side, ["dog"]).rows, [
    row("w", ["the", "ran"]),
    row("g", ["DEF", "go"]),
  ]);
});

test("nodes are read from the first word on, the higher first", () => {
  assert.deepEqual(keys(inReadingOrder(TREE, WORDS)), ["S", "NP", "D", "N", "V"]);
});

/** An item's label is its key without the digits, unless `labels` has one. */
function formerKeys(before, after, labels = {}) {
  const described = (items, own) => describe(items, (key) => own[key] ?? key.replace(/\d/, ""));
  return Object.fromEntries(match(described(before, {}), described(after, labels)));
}

test("an arc is the same as long as its dependent is, whatever its id and head", () => {
  const after = [arc("root", "the", "ran"), arc("det", "ran")];
  assert.deepEqual(formerKeys(ARCS, after), { root: "det", det: "root" });
});

test("a node is known by its words and label, also in a chain over the same words", () => {
  const before = [leaf("V", "ran"), node("VP1", "V"), node("S1", "VP1")];
  const after = [node("S2", "X2"), node("X2", "VP2"), node("VP2", "V"), leaf("V", "ran")];
  assert.deepEqual(formerKeys(before, after), { V: "V", VP2: "VP1", S2: "S1" });
});

test("a node that gains a word stays itself, and one that only inherits an id does not", () => {
  const after = [...LEAVES, node("NP", "D", "N", "V")];
  assert.equal(formerKeys(TREE.slice(0, 4), after).NP, "NP");
  assert.equal(formerKeys(TREE.slice(0, 4), after, { NP: "VP" }).NP, undefined);
});
