// What the keys do inside a cell.

import { isComposing } from "../actions/keys.js";
import { caretIn, rangeIn } from "./caret.js";
import { across, along, focusCell } from "./navigation.js";

/** @import {CellText} from "./cell-text.js" */
/** @typedef {(cell: CellText, event: KeyboardEvent) => boolean} Handler True if it took the key. */

/** @type {Record<string, Handler>} */
const HANDLERS = {
  Enter(cell, event) {
    cell.commit({ shadow: event.shiftKey || undefined });
    moveTo(along(cell.element, 1));
    return true;
  },
  Tab: (cell, event) => moveTo(along(cell.element, event.shiftKey ? -1 : 1)),
  Escape(cell) {
    if (cell.isEdited) cell.abandon();
    else cell.element.closest("main")?.focus();
    return true;
  },
  ArrowUp: (cell, event) => !event.shiftKey && vertically(cell, -1),
  ArrowDown: (cell, event) => !event.shiftKey && vertically(cell, 1),
  ArrowLeft: (cell, event) => !event.shiftKey && sideways(cell, true),
  ArrowRight: (cell, event) => !event.shiftKey && sideways(cell, false),
};

/** @param {CellText} cell @param {KeyboardEvent} event */
export function onCellKey(cell, event) {
  if (isComposing(event) || event.defaultPrevented) return;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (HANDLERS[event.key]?.(cell, event)) event.preventDefault();
}

/** @param {HTMLElement | undefined} element @param {import("./navigation.js").Caret} [caret] */
function moveTo(element, caret) {
  if (element) focusCell(element, caret);
  return Boolean(element);
}

/** In a wrapped sentence, the caret first goes through its lines. @param {CellText} cell @param {1 | -1} step */
function vertically({ element, text }, step) {
  const at = caretIn(element)?.[1] ?? 0;
  const rest = step > 0 ? rangeIn(element, at, text.length) : rangeIn(element, 0, at);
  const lines = [...rest.getClientRects()];
  const wraps = lines.some((line) => line.top > (lines[0]?.bottom ?? 0) - line.height / 2);
  return !wraps && moveTo(across(element, step));
}

/** At the edge of its text, the caret goes on into the neighbour. @param {CellText} cell @param {boolean} left */
function sideways({ element, text }, left) {
  const [start, end] = caretIn(element) ?? [0, 0];
  const backInText = left !== element.matches(":dir(rtl)");
  if (start !== end || start !== (backInText ? 0 : text.length)) return false;
  const backInRow = left !== Boolean(element.parentElement?.closest("[dir=rtl]"));
  const next = along(element, backInRow ? -1 : 1);
  if (!next || next.dataset.tier !== element.dataset.tier) return false;
  return moveTo(next, left !== next.matches(":dir(rtl)") ? "end" : "start");
}
