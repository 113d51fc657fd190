// Find the grammatical labels in a gloss, which are set in small capitals.

// The pronoun I, initials such as J. or J.R., and the beginning of O'Neil. The I in "I.ABS" is a
// noun class. `model/abbreviations.py` has the same.
const NO_LABEL =
  /(?<!\S)I(?!\S)|(?<![^\s=~>([-])(?:(?:\p{L}\p{M}*\.)+(?![\p{L}\p{N}_])|\p{L}\p{M}*(?=['’]\p{L}))/u;
const CAPITALS = /(?<![\p{L}\p{M}])\p{Lu}[\p{Lu}\p{M}]*(?![\p{L}\p{M}])/u;
const LABEL = new RegExp(`${NO_LABEL.source}|(${CAPITALS.source})`, "gu");

/** @param {string} gloss @returns {{text: string, isLabel: boolean}[]} */
export function labelRuns(gloss) {
  const runs = [];
  let at = 0;
  for (const { 1: label, index } of gloss.matchAll(LABEL)) {
    if (!label) continue;
    runs.push({ text: gloss.slice(at, index), isLabel: false }, { text: label, isLabel: true });
    at = index + label.length;
  }
  return [...runs, { text: gloss.slice(at), isLabel: false }].filter((run) => run.text);
}

/** Whether a text begins with a mark that needs a dotted circle to sit on. @param {string} text */
export const needsDottedCircle = (text) => /^\p{M}/u.test(text);
