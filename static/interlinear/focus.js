// Follow the caret, and keep the focus where the user expects it while cells come and go.

import { useLayoutEffect } from "preact/hooks";
import { route } from "../state/route.js";
import { focusWish, selectedItem, selection, textRange } from "../state/selection.js";
import { toPoints, toUnits } from "../text/offsets.js";
import { caretIn, rangeIn } from "./caret.js";
import { cells, focusCell, having } from "./navigation.js";

/** @import {Igt} from "../state/igt.js" */

/** If the focused cell goes, the one that takes its place gets the focus. @param {HTMLElement} cell */
export function noteRemoval(cell) {
  if (document.activeElement !== cell || focusWish.peek()) return;
  const tier = cell.dataset.tier ?? "";
  const index = cells(having("tier", tier), cell.closest("[data-igt]")).indexOf(cell);
  focusWish.value = { igt: route.peek().igt ?? "", near: { tier, index } };
}

/** @param {import("../state/selection.js").FocusWish} wish */
function cellFor({ item, slot, near }) {
  if (item) return cells(having("item", item))[0] ?? cells(having("tier", item))[0];
  if (slot) return cells(having("slot", slot))[0];
  const row = near ? cells(having("tier", near.tier)) : [];
  return row[near?.index ?? 0] ?? row.at(-1) ?? cells(":not([data-raw])")[0];
}

/** Where work on a structure that is still empty begins. @param {Igt} igt @param {string} [tier] */
function firstWordOf(igt, tier) {
  const [words = ""] = Object.values(
    igt.view.picture.structures.find((other) => other.tier === tier)?.ends ?? {},
  );
  return /** @type {HTMLElement | null} */ (
    document.querySelector(`.end${having("end-tier", words)}`)
  );
}

/** Grants the wish for focus. It stands after the cells, so that it runs when they are drawn. @param {{igt: Igt}} props */
export function FocusKeeper({ igt }) {
  const wish = focusWish.value;
  useLayoutEffect(() => {
    if (wish?.igt !== igt.key) return;
    focusWish.value = null;
    const cell = cellFor(wish) ?? firstWordOf(igt, wish.item);
    if (wish.item && igt.items.has(wish.item)) selection.value = { item: wish.item };
    if (!cell) {
      if (document.activeElement === document.body) document.querySelector("main")?.focus();
      return;
    }
    if (wish.text !== undefined) cell.textContent = wish.text;
    focusCell(cell, wish.caret);
    if (wish.text !== undefined) cell.dispatchEvent(new InputEvent("input"));
  });
  return null;
}

/** Marks the selected item's characters in the whole lines above it. @param {{igt: Igt}} props */
export function Echoes({ igt }) {
  const item = selectedItem.value;
  useLayoutEffect(() => {
    const ranges = (item && igt.items.has(item.key) ? igt.echoes(item.key) : []).flatMap((span) =>
      cells(`${having("item", span.item ?? "")}:is(.line *)`).map((cell) => {
        const text = cell.textContent ?? "";
        return rangeIn(cell, toUnits(text, span.start), toUnits(text, span.end));
      }),
    );
    CSS.highlights?.set("echo", new Highlight(...ranges));
  });
  return null;
}

function noteCaret() {
  const cell = document.activeElement;
  if (!(cell instanceof HTMLElement && cell.dataset.item)) return;
  const [start = 0, end = 0] = (caretIn(cell) ?? []).map((at) =>
    toPoints(cell.textContent ?? "", at),
  );
  textRange.value = { item: cell.dataset.item, start, end };
}

document.addEventListener("selectionchange", noteCaret);
// The browser reports a change of selection late, and a shortcut may come first.
addEventListener("keydown", (event) => (event.ctrlKey || event.metaKey) && noteCaret(), true);
