// Which characters the palette offers for a query, and where the arrow keys lead among them.

import { IPA } from "./ipa.js";

/**
 * @typedef {{character: string, name: string}} Choice
 * @typedef {{title: string, choices: Choice[]}} Group
 */

/** As many as `characters.css` puts in a row. */
const COLUMNS = 14;

/**
 * Each word of the query must begin a word of the name. A single letter must be a word of it.
 * @param {[string, string][]} own the language's letters, with their Unicode names
 * @param {string} language @param {string} query @returns {Group[]}
 */
export function found(own, language, query) {
  const phonetic = Object.assign({}, ...Object.values(IPA));
  const named = own.map(([sign, name]) => [
    sign,
    [name, phonetic[sign]].filter(Boolean).join(", "),
  ]);
  const lists = Object.entries(IPA).map(([title, signs]) => ({
    title: `IPA ${title.toLowerCase()}`,
    signs: Object.entries(signs),
  }));
  const wanted = query
    .toLowerCase()
    .split(/[\s-]+/)
    .filter(Boolean);
  return [{ title: language, signs: named }, ...lists]
    .map(({ title, signs }) => ({
      title,
      choices: signs
        .map(([character = "", name = ""]) => ({ character, name }))
        .filter(({ character, name }) => {
          const words = `${character} ${name} ${title}`.toLowerCase().split(/[\s,-]+/);
          return wanted.every((part) =>
            words.some((word) => (part[1] ? word.startsWith(part) : word === part)),
          );
        }),
    }))
    .filter(({ choices }) => choices.length);
}

/** The length of each row. @param {Group[]} groups */
export const rowsOf = (groups) =>
  groups.flatMap(({ choices: { length } }) =>
    Array.from({ length: Math.ceil(length / COLUMNS) }, (_, row) =>
      Math.min(length - row * COLUMNS, COLUMNS),
    ),
  );

/** The index that an arrow key leads to. @param {number[]} rows @param {number} at @param {string} key */
export function stepped(rows, at, key) {
  let [row, column] = [0, at];
  while (column >= (rows[row] ?? Infinity)) column -= rows[row++] ?? 0;
  const [above, here = 0, below] = [rows[row - 1], rows[row], rows[row + 1]];
  if (key === "ArrowLeft") return Math.max(at - 1, 0);
  if (key === "ArrowRight") return below || column + 1 < here ? at + 1 : at;
  if (key === "ArrowUp") return above ? at - column - above + Math.min(column, above - 1) : at;
  return below ? at - column + here + Math.min(column, below - 1) : at;
}
