import assert from "node:assert/strict";
import { test } from "node:test";
import { graphemes, toPoints, toUnits } from "../../static/text/offsets.js";

const GOTHIC = "a𐌰b𐌱";
const extents = (...args) => graphemes(...args).map(({ text, start, end }) => [text, start, end]);

test("a letter beyond the BMP is two units and one code point", () => {
  const [units, points] = [
    [0, 1, 3, 4, 6],
    [0, 1, 2, 3, 4],
  ];
  assert.deepEqual(
    units.map((at) => toPoints(GOTHIC, at)),
    points,
  );
  assert.deepEqual(
    points.map((at) => toUnits(GOTHIC, at)),
    units,
  );
});

test("an offset past the end is the end", () => {
  assert.deepEqual([toPoints(GOTHIC, 99), toUnits(GOTHIC, 99), toUnits("", 1)], [4, 6, 0]);
});

test("a letter keeps its marks, and its extent counts code points", () => {
  assert.deepEqual(extents("e\u0323\u0301𐌰n"), [
    ["e\u0323\u0301", 0, 3],
    ["𐌰", 3, 4],
    ["n", 4, 5],
  ]);
});

test("vowel marks can be taken apart from their consonants", () => {
  assert.deepEqual(extents("\u0643\u064e", true), [
    ["\u0643", 0, 1],
    ["\u064e", 1, 2],
  ]);
});
