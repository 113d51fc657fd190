import assert from "node:assert/strict";
import { test } from "node:test";
import { ROW_HEIGHT, track } from "../../static/widgets/window.js";

const VIEWPORT = 10 * ROW_HEIGHT;

test("the rows in view are drawn, with four more on each side", () => {
  const { height, rowsAt } = track(1000, VIEWPORT);
  assert.equal(height, 1000 * ROW_HEIGHT);
  assert.deepEqual(rowsAt(0), { first: 0, last: 14, offset: 0 });
  assert.deepEqual(rowsAt(100 * ROW_HEIGHT), { first: 96, last: 114, offset: 96 * ROW_HEIGHT });
});

test("a short or empty list draws no row that it lacks", () => {
  assert.deepEqual(track(3, VIEWPORT).rowsAt(0), { first: 0, last: 2, offset: 0 });
  assert.deepEqual(track(0, VIEWPORT).rowsAt(0), { first: 0, last: -1, offset: 0 });
});

test("revealing a row scrolls no further than it must", () => {
  const { reveal } = track(1000, VIEWPORT);
  const topRows = [50, 59, 60, 20].map((row) => reveal(row, 50 * ROW_HEIGHT) / ROW_HEIGHT);
  assert.deepEqual(topRows, [50, 50, 51, 20]);
});

test("in a list too tall for a browser, any row can be brought whole into view", () => {
  const { height, rowsAt, reveal } = track(1_000_000, VIEWPORT);
  assert.equal(height, 8_000_000);
  for (const row of [0, 123_456, 999_999]) {
    const scrollTop = reveal(row, 4_000_000);
    const { first, last, offset } = rowsAt(scrollTop);
    const top = Math.round(offset + (row - first) * ROW_HEIGHT - scrollTop);
    assert.ok(first <= row && row <= last && Math.round(scrollTop) <= height - VIEWPORT);
    assert.equal(Math.abs(top), row < 500_000 ? 0 : VIEWPORT - ROW_HEIGHT);
  }
});
