// Move the focus between cells, going by where they are on the screen.

import { route } from "../state/route.js";
import { setCaret } from "./caret.js";

/** @typedef {import("../state/selection.js").Caret | number} Caret */

const FAR = 1e5;

/** The cells of one IGT, by default the current one. @param {string} [filter] a selector @param {Element | null} [igt] */
export function cells(
  filter = "",
  igt = document.querySelector(byData("igt", route.peek().igt ?? "")),
) {
  return /** @type {HTMLElement[]} */ ([...(igt?.querySelectorAll(`.cell${filter}`) ?? [])]);
}

/** A selector for a data attribute. @param {string} name @param {string} value */
export const byData = (name, value) => `[data-${name}="${CSS.escape(value)}"]`;

/** A token is selected whole, so that typing replaces it. @param {HTMLElement} cell @param {Caret} [caret] */
export function focusCell(cell, caret = cell.closest(".line") ? "end" : "all") {
  cell.focus({ preventScroll: true });
  if (document.activeElement !== cell) return; // a dialog keeps the focus, and its caret
  cell.scrollIntoView({ block: "nearest", inline: "nearest" });
  if (!cell.matches(".cell")) return;
  const end = cell.textContent?.length ?? 0;
  if (caret === "all") setCaret(cell, 0, end);
  else setCaret(cell, caret === "start" ? 0 : caret === "end" ? end : caret);
}

/** @param {Element | null | undefined} igt */
function inRowOrder(igt) {
  if (!igt) return [];
  const labels = [...igt.querySelectorAll("[data-row]")];
  return byRow(
    cells("", igt),
    labels.map((label) => label.getAttribute("data-row") ?? ""),
  );
}

/** Cells row by row. Rows that have no label come last. @template {{dataset: {tier?: string}}} T @param {T[]} all @param {string[]} labelled */
export function byRow(all, labelled) {
  const rows = Map.groupBy(all, (cell) => cell.dataset.tier);
  return [...new Set([...labelled, ...rows.keys()])].flatMap((tier) => rows.get(tier) ?? []);
}

/** The next or previous cell of a row, going on to the next row and sentence. @param {HTMLElement} cell @param {1 | -1} step */
export function nextInRow(cell, step) {
  const igts = [...document.querySelectorAll("[data-igt]")];
  const at = igts.findIndex((igt) => igt.contains(cell));
  const all = inRowOrder(igts[at]);
  return all[all.indexOf(cell) + step] ?? inRowOrder(igts[at + step]).at(step > 0 ? 0 : -1);
}

/** The nearest cell above or below. @param {HTMLElement} cell @param {1 | -1} step */
export function nextInColumn(cell, step) {
  const all = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".cell, .end")]);
  const picture = cell.closest(".picture");
  /** @param {DOMRect} from @param {HTMLElement[]} others */
  function nearest(from, others) {
    const boxes = others.map((other) => other.getBoundingClientRect());
    return others[nearestBox(from, boxes, step, !!cell.closest("[dir=rtl]"))];
  }
  // The rows and the picture scroll apart, so either may lie anywhere behind the other.
  const parts = Map.groupBy(all, (other) => other.closest(".picture") === picture);
  const box = cell.getBoundingClientRect();
  const outside = new DOMRect(box.x, -step * FAR, box.width, box.height);
  const leadsOut = step === (picture ? -1 : 1);
  return (
    nearest(box, parts.get(true) ?? []) ?? nearest(outside, (leadsOut && parts.get(false)) || [])
  );
}

/** Its index, or -1. @param {DOMRect} from @param {DOMRect[]} boxes @param {1 | -1} step @param {boolean} rtl */
export function nearestBox(from, boxes, step, rtl) {
  const x = rtl ? from.right - 8 : from.left + 8;
  let [best, least] = [-1, Infinity];
  for (const [at, to] of boxes.entries()) {
    const down = step * (to.top + to.bottom - from.top - from.bottom);
    if (down < Math.max(from.height, to.height)) continue;
    const sideways = Math.max(to.left - x, x - to.right, 0);
    const gap = Math.max(step > 0 ? to.top - from.bottom : from.top - to.bottom, 0);
    // The nearest row wins, unless a lower cell of the same column is almost as near.
    const distance = gap * 4 + sideways;
    if (distance < least) [best, least] = [at, distance];
  }
  return best;
}
