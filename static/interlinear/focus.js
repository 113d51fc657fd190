// Follow the caret, and keep the focus where the user expects it while cells come and go.

import { useLayoutEffect } from "preact/hooks";
import { route } from "../state/route.js";
import {
  focusRequest,
  requestFocus,
  selectedItem,
  selection,
  textRange,
} from "../state/selection.js";
import { toPoints, toUnits } from "../text/offsets.js";
import { caretIn, rangeIn } from "./caret.js";
import { byData, cells, focusCell } from "./navigation.js";
import { firstCellIn } from "./word-order.js";

/** @import {Igt} from "../state/igt.js" */

/** If the focused cell goes, the one that takes its place gets the focus. @param {HTMLElement} cell */
export function noteRemoval(cell) {
  if (document.activeElement !== cell || focusRequest.peek()) return;
  const tier = cell.dataset.tier ?? "";
  const index = cells(byData("tier", tier), cell.closest("[data-igt]")).indexOf(cell);
  requestFocus({ igt: route.peek().igt ?? "", near: { tier, index } });
}

/** @param {import("../state/selection.js").FocusRequest} request */
function cellFor({ item, slot, near }) {
  const link = /** @type {HTMLElement | null} */ (
    document.querySelector(byData("link", item ?? ""))
  );
  if (item) return cells(byData("item", item))[0] ?? link ?? cells(byData("tier", item))[0];
  if (slot) return cells(byData("slot", slot))[0];
  const igt = document.querySelector(
    `${byData("igt", route.peek().igt ?? "")}:not(:has([data-raw]))`,
  );
  const row = near ? cells(byData("tier", near.tier)) : [];
  return row[near?.index ?? 0] ?? row.at(-1) ?? firstCellIn(igt) ?? cells(":not([data-raw])")[0];
}

/** Where work on a structure that is still empty begins. @param {Igt} igt @param {string} [tier] */
function firstWordOf(igt, tier) {
  const [words = ""] = Object.values(
    igt.view.picture.structures.find((other) => other.tier === tier)?.ends ?? {},
  );
  return /** @type {HTMLElement | null} */ (
    document.querySelector(`.end${byData("end-tier", words)}`)
  );
}

/** A cell that kept the focus would take the typing, while actions went elsewhere. @param {Igt} igt */
function followSelection(igt) {
  const { item, tier, target, whole } = selection.peek();
  const focused = document.activeElement;
  const owner = focused?.closest("[data-igt]")?.getAttribute("data-igt");
  if (!(focused instanceof HTMLElement) || !owner) return;
  const isCell = focused.matches(".cell");
  if (owner !== igt.key) {
    if (isCell) requestFocus({ igt: igt.key });
    return;
  }
  const { dataset } = focused;
  const isSelected = item
    ? dataset.item === item
    : !dataset.item && (dataset.tier ?? dataset.row) === tier && dataset.target === target;
  if (isSelected || !(isCell || whole || (tier && !item && !target))) return;
  const label =
    !item && tier && document.querySelector(`${byData("igt", igt.key)} ${byData("row", tier)}`);
  /** @type {HTMLElement | null} */ (label || document.querySelector("main"))?.focus();
}

/** Gives the focus where it is requested, or selected. It stands after the cells, so that it runs when they are drawn. @param {{igt: Igt}} props */
export function FocusKeeper({ igt }) {
  const request = focusRequest.value;
  useLayoutEffect(() => {
    if (request?.igt !== igt.key) return;
    // The picture may yet have to draw the tree or open the fold that the item is in.
    if (request.item && !request.isRetry && !cellFor(request)) {
      queueMicrotask(
        () => focusRequest.peek() === request && requestFocus({ ...request, isRetry: true }),
      );
      return;
    }
    focusRequest.value = null;
    const cell = cellFor(request) ?? firstWordOf(igt, request.item);
    if (request.item && igt.items.has(request.item)) selection.value = { item: request.item };
    if (!cell) {
      if (document.activeElement === document.body) document.querySelector("main")?.focus();
      return;
    }
    if (request.text !== undefined) cell.textContent = request.text;
    focusCell(cell, request.caret);
    if (request.text !== undefined) cell.dispatchEvent(new InputEvent("input"));
  });
  useLayoutEffect(() => followSelection(igt), [selection.value, request]);
  return null;
}

/** Marks the selected item's characters in the whole lines above it. @param {{igt: Igt}} props */
export function SpanHighlights({ igt }) {
  const item = selectedItem.value;
  useLayoutEffect(() => {
    const ranges = (item && igt.items.has(item.key) ? igt.spansAbove(item.key) : []).flatMap(
      (span) =>
        cells(`${byData("item", span.item ?? "")}:is(.line *)`).map((cell) => {
          const text = cell.textContent ?? "";
          return rangeIn(cell, toUnits(text, span.start), toUnits(text, span.end));
        }),
    );
    CSS.highlights?.set("selected-span", new Highlight(...ranges));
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
