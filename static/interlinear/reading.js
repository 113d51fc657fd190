// How words read in a running text: with their punctuation, and with infixes inside their hosts.

/** @import {Block, Box} from "../server/types.js" */
/** @import {Igt} from "../state/igt.js" */
/** @typedef {{box: Box, opening: string, closing: string}} Word */

/** @param {string} text */
export const hasLetter = (text) => /[^\p{P}\p{Z}\p{C}]/u.test(text);

/**
 * The columns of words, each with the punctuation around it in place of columns for that. Null
 * unless together they say all that the sentence does.
 * @param {Igt} igt @param {Block} block @returns {Word[] | null}
 */
export function punctuatedWords(igt, block) {
  /** @type {Word[]} */
  const words = [];
  const sentence = igt.items.get(block.boxes[0]?.item ?? "")?.places[0]?.item;
  if (!sentence || igt.tierOf(sentence).items.length > 1) return null;
  const text = [...igt.item(sentence).value];
  let end = 0;
  for (const box of block.boxes) {
    const { value = "", places = [], mode } = igt.items.get(box.item ?? "") ?? {};
    const [place] = places;
    if (!place || places.length > 1 || place.item !== sentence || mode === "shadows") return null;
    if (value && !hasLetter(value) && !igt.problems.has(box.item ?? "")) continue;
    const gap = text.slice(end, place.start).join("");
    if (hasLetter(gap) || (value && place.start < end)) return null;
    const previous = words.at(-1);
    // What touches this word after a space opens it. All else closes the one before.
    const opening = previous ? (/\s(\S*)$/u.exec(gap)?.[1] ?? "") : gap.trimStart();
    if (previous) previous.closing += gap.slice(0, gap.length - opening.length).trimEnd();
    words.push({ box, opening, closing: "" });
    end = Math.max(end, place.end);
  }
  const [last, rest] = [words.at(-1), text.slice(end).join("")];
  if (!last || hasLetter(rest)) return null;
  last.closing += rest.trimEnd();
  return words;
}

/**
 * For a word with an infix or a circumfix, its rows as the Leipzig rules write them: `li<b>il`
 * over `<HPL>all`, and `ge-seh-en` over `PTCP-see-PTCP`.
 * @param {Igt} igt @param {Box[]} morphemes @returns {Map<string, string> | null} by tier
 */
export function leipzigRows(igt, morphemes) {
  const pieces = morphemes
    .flatMap((box) => (igt.items.get(box.item ?? "")?.places ?? []).map((at) => ({ box, at })))
    .sort((one, other) => one.at.start - other.at.start);
  const isAsWritten = morphemes.every(({ item }) => item && igt.item(item).mode === "selects");
  // More pieces than that are a root and its pattern, which read better apart.
  if (!isAsWritten || ![1, 2].includes(pieces.length - morphemes.length)) return null;
  /** @type {{box: Box, form: string, infixes: Box[]}[]} */
  const parts = [];
  for (const { box, at } of pieces) {
    const [last, form] = [parts.at(-1), igt.selected([at])];
    if (last && box.before === "<") {
      last.form += `<${form}>`;
      last.infixes.push(box);
    } else if (last?.box === box) last.form += form;
    else parts.push({ box, form, infixes: [] });
  }
  if (parts.length > new Set(parts.map(({ box }) => box)).size + 1) return null;
  /** @param {(part: (typeof parts)[0]) => string} text */
  const joined = (text) =>
    parts.map((part, at) => (at ? part.box.before || "-" : "") + text(part)).join("");
  /** @param {Box} box @param {number} row */
  const note = (box, row) =>
    (box.groups?.[row] ?? []).map(({ item }) => (item ? igt.item(item).value : "…")).join(".");
  const rows = new Map([[morphemes[0]?.tier ?? "", joined(({ form }) => form)]]);
  for (const [row, [first]] of (morphemes[0]?.groups ?? []).entries()) {
    const infixed = (/** @type {Box[]} */ boxes) => boxes.map((box) => `<${note(box, row)}>`);
    const text = joined(({ box, infixes }) => [...infixed(infixes), note(box, row)].join(""));
    rows.set(first?.tier ?? "", text);
  }
  return rows;
}
