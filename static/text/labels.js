// Find the grammatical labels in a gloss, which are set in small capitals.

const LABEL = /((?<![\p{L}\p{M}])\p{Lu}[\p{Lu}\p{M}]*(?![\p{L}\p{M}]))/u;

/** @param {string} gloss @returns {{text: string, isLabel: boolean}[]} */
export function labelRuns(gloss) {
  // A lone "I" is the pronoun, but the one in "I.ABS" is a noun class.
  if (gloss === "I") return [{ text: gloss, isLabel: false }];
  return gloss
    .split(LABEL)
    .map((text, at) => ({ text, isLabel: at % 2 === 1 }))
    .filter((run) => run.text);
}

/** Whether a text begins with a mark that needs a dotted circle to sit on. @param {string} text */
export const needsCarrier = (text) => /^\p{M}/u.test(text);
