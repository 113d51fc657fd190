// What the keys do inside a cell.

import { mayEdit } from "../server/account.js";
import { allSent, run, send } from "../state/outbox.js";
import { picked } from "../state/selection.js";
import { acceptCommands, suggestionsFor, wordWithParts } from "../state/suggestions.js";
import { toggleIn } from "../state/toggle.js";
import { mayReplaceCells } from "../state/typed.js";
import { perform } from "../widgets/actions.js";
import { holdKeys } from "../widgets/held-keys.js";
import { isComposing } from "../widgets/keys.js";
import { showError } from "../widgets/messages.js";
import { onCompletionKey } from "./Completions.jsx";
import { caretIn, rangeIn } from "./caret.js";
import { focusCell, nextInColumn, nextInRow } from "./navigation.js";
import { beginsSuggestedWord, planNextCell } from "./word-order.js";

/** @import {CellText} from "./cell-text.js" */
/** @typedef {(cell: CellText, event: KeyboardEvent) => boolean} Handler True if it took the key. */

/** @type {Record<string, Handler>} */
const HANDLERS = {
  Enter(cell, event) {
    if (perform("type-next")) return true;
    const { element, subject, text, isEdited } = cell;
    const goOn = planNextCell(element) ?? (() => moveTo(nextInRow(element, 1)));
    const isAccepted = !isEdited && accept(cell, event.shiftKey);
    const mustWait = isAccepted || (isEdited && mayReplaceCells(subject, text));
    cell.commit({ shadow: event.shiftKey || undefined });
    if (mustWait && element.closest("[data-block]")) holdKeys(allSent(), goOn);
    else goOn();
    return true;
  },
  Tab: (cell, event) => moveTo(nextInRow(cell.element, event.shiftKey ? -1 : 1)),
  Escape(cell) {
    if (cell.isEdited) cell.abandon();
    else cell.element.closest("main")?.focus();
    return true;
  },
  ArrowUp: (cell, event) => !event.shiftKey && vertically(cell, -1),
  ArrowDown: (cell, event) => !event.shiftKey && vertically(cell, 1),
  ArrowLeft: (cell, event) => !event.shiftKey && sideways(cell, true),
  ArrowRight: (cell, event) => !event.shiftKey && (takeToEdit(cell) || sideways(cell, false)),
  "-": split,
  "=": split,
  Backspace: (cell, event) => !event.repeat && mergeBack(cell),
  " "({ subject: { igt, tier, item }, isEdited }) {
    if (!item || isEdited || igt.tier(tier).role !== "tree") return false;
    toggleIn(picked, item);
    return true;
  },
};

/** @param {CellText} cell @param {KeyboardEvent} event */
export function onCellKey(cell, event) {
  if (isComposing(event) || event.defaultPrevented) return;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (onCompletionKey(cell, event) || HANDLERS[event.key]?.(cell, event)) event.preventDefault();
}

/** Take what is suggested for a cell, or for its word. True if there was anything. @param {CellText} cell @param {boolean} wholeWord */
function accept({ subject, element }, wholeWord) {
  const { igt, item, target, slot } = subject;
  const key = item ?? target;
  if (!key || !igt.items.has(key) || !mayEdit.peek()) return false;
  const suggestion = element.dataset.suggestion ? suggestionsFor(subject)[0] : undefined;
  const isOfWord = igt.tierOf(key).grain !== "line" && (wholeWord || beginsSuggestedWord(element));
  const commands = isOfWord ? acceptCommands(igt, wordWithParts(igt, key)) : [];
  const command = commands.length
    ? { op: "several", commands, label: "Accept suggestions" }
    : (suggestion?.command ?? (item && igt.isSuggested(item) && { op: "confirm", items: [item] }));
  if (!command) return false;
  // With `seen`, a text that somebody has put there meanwhile is not overwritten unasked.
  const typed = command.op === "annotate" && { slot, text: suggestion?.text };
  const body = { command: { ...command, igt: igt.key }, seen: "" };
  send({ file: igt.file, route: "command", body, stay: true, ...typed });
  return true;
}

/** Put a blank cell's suggestion into it as typed text, without what comes with it. @param {CellText} cell */
function takeToEdit(cell) {
  const { subject, text } = cell;
  const [suggestion] = cell.element.dataset.suggestion && !text ? suggestionsFor(subject) : [];
  const isOwn = suggestion?.command.op === "annotate" || subject.igt.tier(subject.tier).segmenting;
  if (!suggestion || !isOwn) return false;
  cell.type(suggestion.text);
  return true;
}

/** An analysis that is being typed is divided when it is committed. @type {Handler} */
function split(cell, { key }) {
  const { text, subject } = cell;
  const [start, end] = caretIn(cell.element) ?? [0, 0];
  const isInside = start === end && start > 0 && end < text.length;
  if (!isInside || cell.isEdited || subject.igt.tier(subject.tier).role !== "morphemes")
    return false;
  cell.type(text.slice(0, start) + key + text.slice(start));
  cell.commit({ caret: "start" });
  return true;
}

/** @param {CellText} cell */
function mergeBack({ element, isEdited, subject: { igt, tier, item } }) {
  if (!item || isEdited || !igt.tier(tier).segmenting || caretIn(element)?.[1] !== 0) return false;
  const previous = igt.neighbour(item, -1);
  if (!previous) {
    showError(new Error(`No ${igt.item(item).noun} stands before this one to merge it with.`));
    return true;
  }
  const caret = igt.item(previous).value.length;
  run({ op: "merge_items", items: [previous, item], close_gap: true }, { caret });
  return true;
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
  return !wraps && moveTo(nextInColumn(element, step));
}

/** At the edge of its text, the caret goes on into the neighbour. @param {CellText} cell @param {boolean} left */
function sideways({ element, text }, left) {
  const [start, end] = caretIn(element) ?? [0, 0];
  const backInText = left !== element.matches(":dir(rtl)");
  if (start !== end || start !== (backInText ? 0 : text.length)) return false;
  const backInRow = left !== Boolean(element.parentElement?.closest("[dir=rtl]"));
  const next = nextInRow(element, backInRow ? -1 : 1);
  if (!next || next.dataset.tier !== element.dataset.tier) return false;
  return moveTo(next, left !== next.matches(":dir(rtl)") ? "end" : "start");
}
