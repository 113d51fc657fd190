import assert from "node:assert/strict";
import { test } from "node:test";
import {
  constituents,
  descendants,
  layOutTree,
} from "../../static/features/structure/tree-layout.js";

const WORDS = { the: 100, dog: 200, soon: 250, ran: 300, off: 400 };
const locate = (names) => WORDS[names?.[0]];
const leaf = (item, word) => ({ item, ends: { leaf: [word] } });
const node = (item, ...children) => ({ item, ends: {}, children });

const LEAVES = [leaf("D", "the"), leaf("N", "dog"), leaf("V", "ran")];
const TREE = [node("S", "NP", "V"), node("NP", "D", "N"), ...LEAVES];

function places(items, { width = 20, direction = 1 } = {}) {
  const { labels } = layOutTree(items, locate, () => width, direction);
  return Object.fromEntries(labels.map(({ item, x, height }) => [item, `${x} ${height}`]));
}
const grouped = (...marked) => constituents(TREE, Object.keys(WORDS), marked);

test("a leaf stands on its word, and a phrase midway above its children", () => {
  assert.deepEqual(places(TREE), {
    D: "100 8",
    N: "200 8",
    V: "300 8",
    NP: "150 36",
    S: "225 64",
  });
});

test("wide labels are moved apart", () => {
  assert.deepEqual(places(LEAVES, { width: 140 }), { D: "100 8", N: "240 8", V: "380 8" });
});

test("a null element stands before its sister, in the direction of reading", () => {
  const items = [node("VP", "*", "V"), node("*"), leaf("V", "ran")];
  assert.equal(places(items)["*"], "266 8");
  assert.equal(places(items, { direction: -1 })["*"], "334 8");
});

test("a branch that would run through a sister goes round it", () => {
  const branch = (items) =>
    layOutTree(items, locate, () => 20, 1)
      .strokes.find(({ item }) => item === "V")
      .points.flat();
  assert.deepEqual(branch(TREE), [225, 57, 300, 15]);
  const deep = [
    node("S", "D", "NP", "V"),
    node("NP", "X"),
    node("X", "N"),
    ...LEAVES.with(1, leaf("N", "soon")),
  ];
  assert.deepEqual(branch(deep), [200, 85, 300, 71, 300, 15]);
});

test("descendants come in the order of the words", () => {
  assert.deepEqual([...descendants(TREE, "S")], ["S", "NP", "D", "N", "V"]);
});

test("nodes in a cycle are each found and placed once", () => {
  const items = [node("A", "B"), node("B", "A", "N"), leaf("N", "dog")];
  assert.deepEqual([...descendants(items, "A")], ["A", "B", "N"]);
  assert.deepEqual(places(items), { A: "200 64", B: "200 36", N: "200 8" });
});

test("grouping takes the sisters that cover what is marked", () => {
  assert.deepEqual(grouped("the", "dog"), ["D", "N"]);
  assert.deepEqual(grouped("dog", "ran"), ["NP", "V"]);
  assert.deepEqual(grouped("NP"), ["NP"]);
});

test("a word outside the tree is grouped with the whole tree", () => {
  assert.deepEqual(grouped("ran", "off"), ["S", "off"]);
});
