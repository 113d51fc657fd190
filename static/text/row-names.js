// What the rows of a file are called.

/** @import {FileRow} from "../server/types.js" */

/** The rows that can be added, and then those that come with a sentence. @type {[FileRow["on"], string, string][]} */
export const KINDS_OF_ROW = [
  ["morphemes", "glosses", "Glosses"],
  ["morphemes", "pos", "Morpheme class"],
  ["words", "glosses", "Word glosses"],
  ["words", "pos", "Word class"],
  ["words", "pronunciation", "Pronunciation"],
  ["words", "notes", "Note on words"],
  ["sentence", "translations", "Translation"],
  ["sentence", "notes", "Note"],
  ["words", "morphemes", "Morphemes"],
];

/** @type {Record<string, string>} */
const OTHER_NAMES = {
  "sentence phrases": "Sentence",
  "sentence glosses": "Gloss line",
  "translation words": "Translation words",
  "translation pos": "Translation class",
};
const LANGUAGES = new Intl.DisplayNames("en", { type: "language" });

/** @param {string} code */
function languageName(code) {
  try {
    return LANGUAGES.of(code) ?? code;
  } catch {
    return code;
  }
}

/** @param {FileRow} row */
function kindName({ on, type }) {
  const plain = type.replace(/[-_]/g, " ").replace(/^./u, (first) => first.toUpperCase());
  const known = KINDS_OF_ROW.find((kind) => kind[0] === on && kind[1] === type)?.[2];
  return known ?? OTHER_NAMES[`${on} ${type}`] ?? plain;
}

/** With its language or its own name, where another row is of the same kind. @param {FileRow} row @param {FileRow[]} all */
export function rowName(row, all) {
  const name = kindName(row);
  const alike = all.filter((other) => other !== row && kindName(other) === name);
  const level = alike.some((other) => other.on !== row.on) && row.on;
  const details = [row.name, row.lang && languageName(row.lang), level].filter(Boolean);
  return alike.length && details.length ? `${name} (${details.join(", ")})` : name;
}
