// The formats that the server reads and writes.

import { get } from "../server/http.js";
import { useAnswer } from "../widgets/hooks.js";

/** @typedef {{formats: {name: string, title: string, reads: boolean, saves: boolean, copied_as: string}[], roles: Record<string, string>, lexicon_formats: {name: string, title: string, reads: boolean, saves: boolean}[], lexicon_roles: Record<string, string>, passed_over: string[], recordings: string}} Formats */

/** @returns {Promise<Formats>} */
export const allFormats = () => get("formats");

export const useFormats = () => useAnswer(allFormats, []).answer;

/** By their names. @param {File[]} files */
export async function recordingsAmong(files) {
  const suffixes = files[0] && new RegExp((await allFormats()).recordings, "i");
  return files.filter(({ name }) => suffixes?.test(name));
}
