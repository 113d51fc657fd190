import "./browser.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { byRow, nearestBox } from "../../static/interlinear/navigation.js";

const box = (left, right, top) => ({ left, right, top, bottom: top + 30, height: 30 });

// A sentence, two words of which the first has two morphemes, and a translation.
const BOXES = {
  sentence: box(0, 600, 0),
  w1: box(0, 200, 35),
  w2: box(220, 300, 35),
  m1: box(0, 95, 70),
  m2: box(100, 200, 70),
  m3: box(220, 300, 70),
  translation: box(0, 600, 115),
};

const from = (name, step, rtl = false) =>
  Object.keys(BOXES)[nearestBox(BOXES[name], Object.values(BOXES), step, rtl)];

test("down and up keep to the column", () => {
  assert.deepEqual([from("w2", 1), from("m3", -1), from("m2", -1)], ["m3", "w2", "w1"]);
});

test("down from a word goes to its first morpheme, which in right-to-left text is at the right", () => {
  assert.deepEqual([from("w1", 1), from("w1", 1, true)], ["m1", "m2"]);
});

test("a whole line is reached from any column", () => {
  assert.deepEqual([from("m3", 1), from("w2", -1)], ["translation", "sentence"]);
});

test("there is nothing beyond the first and the last row", () => {
  assert.deepEqual([from("sentence", -1), from("translation", 1)], [undefined, undefined]);
});

test("a lower cell of the same column wins over one of the next row that is far to the side", () => {
  assert.equal(nearestBox(box(0, 80, 0), [box(500, 580, 35), box(0, 80, 70)], 1, false), 1);
});

test("Tab goes along each row in the order of the labels, though the page is in columns", () => {
  const cells = ["x1", "w1", "g1", "m1", "w2", "g2", "m2"].map((id) => ({
    id,
    dataset: { tier: id[0] },
  }));
  const order = byRow(cells, ["w", "empty", "m", "g"]).map(({ id }) => id);
  assert.deepEqual(order, ["w1", "w2", "m1", "m2", "g1", "g2", "x1"]);
});
