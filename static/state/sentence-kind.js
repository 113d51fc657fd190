// Whether a file's sentences are transcriptions or segmented lines.

import { post } from "../server/http.js";
import { ask, showError } from "../widgets/messages.js";
import { applyNews } from "./news.js";

/** @import {Choice} from "../server/types.js" */

export const SENTENCE_KINDS = { transcription: "Transcriptions", segmented: "Segmented lines" };

/** Whether the server asks which kind a file has. @param {Choice[] | undefined} choices */
export const asksForKind = (choices) => choices?.every(({ id }) => id in SENTENCE_KINDS) ?? false;

/**
 * Put that question to the user, and keep the answer in the file.
 * @param {string} file @param {Parameters<typeof ask>[0]} question
 * @returns {Promise<boolean>} whether the file now says
 */
export async function askForKind(file, question) {
  const { id: kind } = await ask(question);
  if (!kind) return false;
  try {
    const command = { op: "set_sentence_kind", kind };
    applyNews((await post("command", { file }, { command })).news);
    return true;
  } catch (error) {
    showError(error);
    return false;
  }
}
