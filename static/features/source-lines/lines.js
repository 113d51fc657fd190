// Source lines: their tags in plain words, and how a line of glosses compares with its text.

import { count, quote } from "../../text/wording.js";

/** @import {Item, Tier} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */

/** @type {Record<string, string>} */
export const KINDS = {
  L: "Language",
  G: "Gloss",
  T: "Translation",
  M: "Other",
  B: "Blank",
  "L-G": "Language beside gloss",
  "L-T": "Language beside translation",
  "G-T": "Gloss beside translation",
};

/** @type {Record<string, string>} */
export const NOTES = {
  AC: "Citation",
  LN: "Language name",
  CN: "Construction",
  AL: "Alternative",
  LT: "Literal",
  SY: "Syntactic markup",
  CR: "Corrupted",
  DB: "Double",
  EX: "Extra",
};

/** @type {Record<string, string>} */
export const JUDGMENTS = {
  "": "None",
  "*": "* Ungrammatical",
  "?": "? Questionable",
  "??": "?? Very questionable",
  "?*": "?* Nearly ungrammatical",
  "#": "# Odd in meaning or context",
  "%": "% Accepted by some speakers",
};

const STATES = ["raw", "cleaned", "normalized"];
const LABELS = /^\s*(?:(?:\(\d+[a-z]?\)|\d+\.|[a-z]\.)\s+){1,2}/;

/** @param {Item} line */
export const tagsOf = (line) => (line.attributes.tag ?? "").split("+");

/** @param {Item} line */
export const kindOf = (line) => tagsOf(line)[0] ?? "";

/** The line's tags in words. "Other" says nothing where a further tag follows. @param {Item} line */
export function tagWords(line) {
  const [kind = "", ...notes] = tagsOf(line);
  const main = kind === "M" && notes.length ? [] : [KINDS[kind] ?? (kind || "Untagged")];
  return [...main, ...notes.map((note) => NOTES[note] ?? note)];
}

/** From the rawest to the most finished. @param {Igt} igt */
export function lineTiers(igt) {
  const rank = (/** @type {Tier} */ { state }) => Math.abs(STATES.indexOf(state));
  return igt.view.tiers.filter((tier) => tier.role === "lines").sort((a, b) => rank(a) - rank(b));
}

/** The lines of the state before that no line of this tier comes from. @param {Igt} igt @param {Tier} tier */
export function missingLines(igt, tier) {
  const tiers = lineTiers(igt);
  const earlier = tiers[tiers.findIndex(({ key }) => key === tier.key) - 1];
  if (!earlier || tier.locked || tier.attributes.alignment !== earlier.key) return [];
  const isKept = (/** @type {Item} */ line) => {
    const derived = (igt.children.get(line.key) ?? []).filter(
      (key) => igt.item(key).tier === tier.key,
    );
    // A remark that was moved out of a line does not stand for the line.
    const isMain = ["L", "G", "T"].includes(kindOf(line));
    return derived.some((key) => !isMain || kindOf(igt.item(key)) === kindOf(line));
  };
  return earlier.items
    .map((key) => igt.item(key))
    .filter((line) => line.value.trim() && !isKept(line));
}

/** @param {string} text */
const wordsIn = (text) => text.split(/\s+/).filter((word) => /[^\p{P}=~`´¯]/u.test(word));

/** An infix counts beside its host. @param {string} word */
const partsIn = (word) =>
  (word.match(/<[^<>]+>/g)?.length ?? 0) +
  word
    .replace(/<[^<>]+>/g, "")
    .split(/[-=~]/)
    .filter(Boolean).length;

/**
 * What agrees and what differs between each line of language and the gloss line under it.
 * @param {{kind: string, text: string}[]} lines
 * @returns {{agrees: boolean, text: string}[]}
 */
export function compareLines(lines) {
  const rows = lines.filter(({ kind }) => kind === "L" || kind === "G");
  const pairs = rows.flatMap((gloss, at) => {
    const above = rows[at - 1];
    if (gloss.kind !== "G" || above?.kind !== "L") return [];
    const words = wordsIn(above.text.replace(LABELS, ""));
    // A bare question mark is the gloss of a word of unknown meaning.
    const glosses = wordsIn(gloss.text);
    const withUnknown = gloss.text.split(/\s+/).filter((g) => /^[?*_]/.test(g) || wordsIn(g)[0]);
    return [{ words, glosses: withUnknown.length === words.length ? withUnknown : glosses }];
  });
  if (!pairs.length) return [];
  const uneven = pairs.find(({ words, glosses }) => words.length !== glosses.length);
  if (uneven) {
    const { words, glosses } = uneven;
    const text = `${count(words.length, "word")}, ${count(glosses.length, "gloss", "glosses")}`;
    return [{ agrees: false, text }];
  }
  const [first, ...others] = pairs.flatMap(({ words, glosses }) =>
    words.flatMap((word, at) => {
      const [parts, glossed] = [partsIn(word), partsIn(glosses[at] ?? "")];
      const counts = `${count(parts, "morpheme")}, ${count(glossed, "gloss", "glosses")}`;
      return parts === glossed ? [] : `${quote(word)}: ${counts}`;
    }),
  );
  const more = others.length ? ` (and ${count(others.length, "more word")})` : "";
  return [
    { agrees: true, text: "words match" },
    first ? { agrees: false, text: first + more } : { agrees: true, text: "morphemes match" },
  ];
}
