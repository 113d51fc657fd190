import assert from "node:assert/strict";
import { test } from "node:test";
import { layOutArcs, layOutDependencyTree } from "../../static/features/structure/arc-layout.js";

const locate = (names) => ({ a: 100, b: 200, c: 300, d: 400 })[names?.[0]];

/** "ba" is an arc from the head b to the dependent a, and "b" makes b the root. */
const arcs = (...names) =>
  names.map((item) => ({
    item,
    ends: { dep: [item.at(-1)], ...(item[1] && { head: [item[0]] }) },
  }));

const heights = (placed) => Object.fromEntries(placed.map((it) => [it.item ?? it.name, it.height]));
const pointsOf = ({ strokes }, item) => strokes.find((stroke) => stroke.item === item).points;

test("an arc runs up from its head and down to its dependent, with its label in the middle", () => {
  const drawing = layOutArcs(arcs("ba"), locate);
  assert.deepEqual(pointsOf(drawing, "ba").flat(), [193, 2, 193, 18, 107, 18, 107, 3]);
  assert.deepEqual(drawing.labels, [{ item: "ba", x: 150, height: 18 }]);
});

test("arcs that only share a word stand level, and one that spans them rises", () => {
  const { labels } = layOutArcs(arcs("ad", "ab", "bc"), locate);
  assert.deepEqual(heights(labels), { ab: 18, bc: 18, ad: 34 });
});

test("crossing arcs do not share a line", () => {
  assert.deepEqual(heights(layOutArcs(arcs("ac", "bd"), locate).labels), { ac: 18, bd: 34 });
});

test("arcs of one head fan out, so that the higher does not cross the lower", () => {
  const drawing = layOutArcs(arcs("ab", "ac"), locate);
  assert.deepEqual([pointsOf(drawing, "ac")[0][0], pointsOf(drawing, "ab")[0][0]], [107, 114]);
});

test("the root's arrow comes from above every arc", () => {
  const drawing = layOutArcs(arcs("a", "ab", "ac"), locate);
  assert.deepEqual(heights(drawing.labels), { ab: 18, ac: 34, a: 50 });
  assert.deepEqual(pointsOf(drawing, "a").flat(), [100, 43, 100, 3]);
});

test("an arc to or from a word that is missing is not drawn", () => {
  assert.deepEqual(heights(layOutArcs(arcs("ax", "xa", "ab"), locate).labels), { ab: 18 });
});

test("as a tree, each word stands one row under its head", () => {
  const { words } = layOutDependencyTree(arcs("b", "ba", "bd", "dc"), locate);
  assert.deepEqual(heights(words), { b: 98, a: 58, d: 58, c: 18 });
});

test("a cycle of heads is drawn whole", () => {
  const { labels } = layOutDependencyTree(arcs("ab", "ba"), locate);
  assert.deepEqual(
    labels.map(({ item, x }) => `${item} ${x}`),
    ["ab 200", "ba 100"],
  );
});
