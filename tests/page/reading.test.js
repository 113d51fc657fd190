// Words read as they are written: with their punctuation, and with infixes inside their hosts.

import assert from "node:assert/strict";
import { test } from "node:test";
import { leipzigRows, punctuatedWords } from "../../static/interlinear/reading.js";
import { Igt } from "../../static/state/igt.js";

/** An IGT of one text, `top`, with parts given by their ranges, and a gloss under each part. */
function igtOf(text, parts, glosses = []) {
  const item = (key, tier, value, places = []) => ({
    key,
    tier,
    value,
    places,
    mode: "selects",
    references: {},
  });
  const items = parts.map((ranges, at) => {
    const places = ranges.map(([start, end]) => ({ item: "top", start, end }));
    return item(`x${at}`, "x", ranges.map((range) => text.slice(...range)).join(""), places);
  });
  const notes = glosses.map((gloss, at) => item(`g${at}`, "g", gloss));
  const igt = new Igt("a.xml", {
    items: [item("top", "top", text), ...items, ...notes],
    tiers: [{ key: "top", items: ["top"] }],
    blank_tiers: [],
    rows: [],
    other_rows: [],
    problems: [],
  });
  const boxes = items.map(({ key }, at) => ({
    tier: "x",
    item: key,
    groups: [[{ tier: "g", item: `g${at}` }]],
  }));
  return { igt, boxes };
}

function punctuated(text, pattern) {
  const { igt, boxes } = igtOf(
    text,
    [...text.matchAll(pattern)].map((m) => [[m.index, m.index + m[0].length]]),
  );
  return punctuatedWords(igt, { boxes })?.map(
    ({ box, opening, closing }) => opening + igt.item(box.item).value + closing,
  );
}

test("punctuation stands with its word, whether or not it is a token", () => {
  for (const pattern of [/\w+/g, /\w+|[^\w\s]/g]) {
    assert.deepEqual(punctuated("“Sa, – mika” (tolu).", pattern), ["“Sa, –", "mika”", "(tolu)."]);
  }
  assert.deepEqual(punctuated("我吃，饭。", /\p{L}/gu), ["我", "吃，", "饭。"]);
});

test("words that leave out some of the sentence do not stand for it", () => {
  assert.equal(punctuated("sa mika tolu", /sa|tolu/g), undefined);
});

test("an infix is written inside its host", () => {
  const { igt, boxes } = igtOf(
    "libilka",
    [
      [[2, 3]],
      [
        [0, 2],
        [3, 5],
      ],
      [[5, 7]],
    ],
    ["HPL", "all", "Q"],
  );
  boxes[0].before = "<";
  boxes[2].before = "=";
  assert.deepEqual([...leipzigRows(igt, boxes).values()], ["li<b>il=ka", "<HPL>all=Q"]);
});

test("a circumfix is glossed at both of its ends", () => {
  const { igt, boxes } = igtOf(
    "gesehen",
    [
      [
        [0, 2],
        [5, 7],
      ],
      [[2, 5]],
    ],
    ["PTCP", "see"],
  );
  assert.deepEqual([...leipzigRows(igt, boxes).values()], ["ge-seh-en", "PTCP-see-PTCP"]);
});

test("a root and its pattern stay apart", () => {
  const { igt, boxes } = igtOf(
    "katab",
    [
      [
        [0, 1],
        [2, 3],
        [4, 5],
      ],
      [
        [1, 2],
        [3, 4],
      ],
    ],
    ["write", "PFV"],
  );
  assert.equal(leipzigRows(igt, boxes), null);
});
