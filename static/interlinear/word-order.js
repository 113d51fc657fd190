// Where Enter leads: down a word's rows, on to the next word that lacks something, then to the
// translation and the next sentence.

import { route } from "../state/route.js";
import { requestFocus, typing } from "../state/selection.js";
import { perform } from "../widgets/actions.js";
import { byData, byRow, cells, focusCell } from "./navigation.js";

// A word that has these is analysed, whatever its other rows hold.
const ANALYSIS = ".slot:is(.morphemes, .glosses, .pos) > *";
const STOPS = "[data-block] :is([data-word], .line-cells > div)";

/** @param {HTMLElement} cell */
const isOpen = (cell) => !cell.textContent || cell.dataset.state === "suggested";

/** The cells of a word, row by row, or the cell of a line. @param {Element | null | undefined} stop */
const cellsOf = (stop) => (stop ? byRow(cells("", stop), []) : []);

/** @param {Element | null | undefined} word */
const analysisOf = (word) => cellsOf(word).filter((cell) => cell.matches(ANALYSIS));

/** Where work on a word or a line begins, if it needs any. @param {Element} stop */
function firstCellOf(stop) {
  if (!stop.matches("[data-word]")) {
    const [cell] = cellsOf(stop);
    return stop.closest(".phrases") && cell?.textContent ? undefined : cell;
  }
  const analysis = stop.matches("[data-punctuation]") ? [] : analysisOf(stop);
  const filled = analysis.filter((cell) => !isOpen(cell));
  // One morpheme with nothing under it is a word that nobody has divided yet.
  const isUndivided = filled.length === 1 && analysis.filter(isMorpheme).length === 1;
  const open = analysis.find(isOpen);
  return open && isUndivided && filled[0] && isMorpheme(filled[0]) ? filled[0] : open;
}

/** @param {HTMLElement} cell */
const isMorpheme = (cell) => cell.matches(".morphemes > *");

/** @param {Element[]} stops */
function firstCellAmong(stops) {
  for (const stop of stops) {
    const cell = firstCellOf(stop);
    if (cell) return cell;
  }
  return undefined;
}

/** Where work on a sentence begins. @param {Element | null | undefined} igt */
export const firstCellIn = (igt) => firstCellAmong([...(igt?.querySelectorAll(STOPS) ?? [])]);

/** Whether a cell is where its word begins, and all that the word lacks is suggested. @param {HTMLElement} cell */
export function beginsSuggestedWord(cell) {
  const word = cell.closest("[data-word]");
  const isSuggested = (/** @type {HTMLElement} */ other) =>
    other.dataset.suggestion || other.dataset.state === "suggested";
  const open = analysisOf(word).filter(isOpen);
  const needed = open.filter((other) => other.matches(".glosses > *"));
  const isFirst = word && (cell === open[0] || cell === firstCellOf(word));
  return Boolean(isFirst && needed.length && needed.every(isSuggested));
}

/**
 * Note where the user is, and return the function that goes on from there once the edit has been
 * drawn. Null for a cell outside the rows.
 * @param {HTMLElement} cell
 */
export function planNextCell(cell) {
  const [stop, igt] = [cell.closest(STOPS), cell.closest("[data-igt]")];
  if (!stop || !igt) return null;
  const blockOf = (/** @type {Element} */ at) =>
    Number(at.closest("[data-block]")?.getAttribute("data-block"));
  const [block, word, before] = [blockOf(stop), stop.getAttribute("data-word"), cellsOf(stop)];
  const slots = (/** @type {HTMLElement[]} */ some) => some.map(({ dataset }) => dataset.slot);
  const passed = slots(before.slice(0, before.indexOf(cell) + 1));
  const filled = slots(before.filter((other) => !isOpen(other)));
  const rows = before.map(({ dataset }) => dataset.tier);
  const row = rows.indexOf(cell.dataset.tier);

  // What this very Enter has filled needs no visit, and nor does a row above.
  const isAhead = (/** @type {HTMLElement} */ other) =>
    !passed.includes(other.dataset.slot) &&
    rows.indexOf(other.dataset.tier) >= row &&
    (isOpen(other) || filled.includes(other.dataset.slot));

  return () => {
    const stops = [...igt.querySelectorAll(STOPS)];
    const here = word === null ? stop : stops.find((other) => other.matches(byData("word", word)));
    const focused = document.activeElement?.closest(STOPS);
    const hasLeft = here?.isConnected && focused && focused !== here;
    if (!here || hasLeft || !igt.isConnected || typing.peek()) return;
    const later = here.isConnected
      ? stops.slice(stops.indexOf(here) + 1)
      : stops.filter((other) => blockOf(other) > block);
    // Words that have no rows under them are gone through one by one.
    const next = word !== null && before.length === 1 ? cellsOf(later[0])[0] : undefined;
    const found =
      (word === null ? undefined : cellsOf(here).find(isAhead)) ?? next ?? firstCellAmong(later);
    if (found) focusCell(found, "all");
    else toNextSentence(igt);
  };
}

/** @param {Element} igt */
function toNextSentence(igt) {
  const all = [...document.querySelectorAll("[data-igt]")];
  const next = all[all.indexOf(igt) + 1];
  const cell = next && (firstCellIn(next) ?? cells("", next)[0]);
  if (cell) focusCell(cell, "all");
  // An IGT with source lines or trees has more to look at, and is left by rating it.
  else if (!igt.querySelector(".cell:not([data-block] *), .end")) {
    const from = route.peek().igt;
    perform("next-igt");
    if (route.peek().igt !== from) requestFocus({ igt: route.peek().igt ?? "" });
  }
}
