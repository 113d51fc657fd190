// Move the focus between cells, going by where they are on the screen.

import { setCaret } from "./caret.js";

/** @typedef {import("../state/selection.js").Caret | number} Caret */

/** @param {string} [filter] a selector */
export function cells(filter = "") {
  return [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(`.cell${filter}`))];
}

/** A selector for a data attribute. @param {string} name @param {string} value */
export const having = (name, value) => `[data-${name}="${CSS.escape(value)}"]`;

/** A token is selected whole, so that typing replaces it. @param {HTMLElement} cell @param {Caret} [caret] */
export function focusCell(cell, caret = cell.closest(".line") ? "end" : "all") {
  cell.focus({ preventScroll: true });
  cell.scrollIntoView({ block: "nearest", inline: "nearest" });
  if (!cell.matches(".cell")) return;
  const end = cell.textContent?.length ?? 0;
  if (caret === "all") setCaret(cell, 0, end);
  else setCaret(cell, caret === "start" ? 0 : caret === "end" ? end : caret);
}

/** The next or previous cell of a row, going on to the next row. @param {HTMLElement} cell @param {1 | -1} step */
export function along(cell, step) {
  const rows = Map.groupBy(cells(), (other) => other.dataset.tier);
  const labels = [...document.querySelectorAll(".editor [data-row]")];
  const order = new Set([...labels.map((label) => label.getAttribute("data-row")), ...rows.keys()]);
  const all = [...order].flatMap((tier) => rows.get(tier ?? "") ?? []);
  return all[all.indexOf(cell) + step];
}

/** The nearest cell above or below. @param {HTMLElement} cell @param {1 | -1} step */
export function across(cell, step) {
  const from = cell.getBoundingClientRect();
  const rtl = Boolean(cell.closest("[dir=rtl]"));
  const x = rtl ? from.right - 8 : from.left + 8;
  let best;
  let least = Infinity;
  for (const other of /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll(".cell, .end")
  )) {
    const to = other.getBoundingClientRect();
    const down = step * (to.top + to.bottom - from.top - from.bottom);
    if (down < Math.max(from.height, to.height)) continue;
    const sideways = Math.max(to.left - x, x - to.right, 0);
    const gap = Math.max(step > 0 ? to.top - from.bottom : from.top - to.bottom, 0);
    // The nearest row wins, unless a lower cell of the same column is almost as near.
    const distance = gap * 4 + sideways;
    if (distance < least) [best, least] = [other, distance];
  }
  return best;
}
