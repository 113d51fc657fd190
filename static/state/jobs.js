// Work that takes a while, and that typing does not wait for: saving, and commands on many IGTs.

import { signal } from "@preact/signals";
import { me } from "../server/account.js";
import { Declined, post } from "../server/http.js";
import { dismissNotice, notice, showError } from "../widgets/messages.js";
import { currentFile } from "./files.js";
import { applyNews } from "./news.js";
import { allSent } from "./outbox.js";
import { askForKind, asksForKind } from "./sentence-kind.js";

export const saving = signal(0);

/** @param {string} file @returns {Promise<boolean>} whether it was saved */
export async function save(file) {
  saving.value++;
  try {
    await allSent();
    applyNews((await post("save", { file })).news);
    dismissNotice();
    return true;
  } catch (error) {
    showError(error);
    return false;
  } finally {
    saving.value--;
  }
}

/** @type {Map<string, (change: string) => void>} */
const awaited = new Map();

/** @param {import("../server/types.js").Command} command @param {string} [file] @returns {Promise<string>} what it changed, if anything */
export async function startJob(command, file = currentFile.peek()?.name ?? "") {
  await allSent();
  const earlier = awaited.get(file);
  /** @type {Promise<string>} */
  const finished = new Promise((resolve) => awaited.set(file, resolve));
  try {
    await post("job", { file }, { command, presume: true });
  } catch (error) {
    if (earlier) awaited.set(file, earlier);
    if (error instanceof Declined && error.choices && asksForKind(error.choices)) {
      const { message, choices } = error;
      return (await askForKind(file, { message, choices })) ? startJob(command, file) : "";
    }
    showError(error);
    return "";
  }
  return finished;
}

/** @param {{file: string, summary: string, changed: boolean, author: string}} news */
export function onJobFinished({ file, summary, changed, author }) {
  if (author !== me.peek().name) return;
  const isHere = file === currentFile.peek()?.name;
  const isOwn = awaited.has(file);
  notice.value = {
    text: isHere ? summary : `${file}: ${summary}`,
    action: changed && isHere && isOwn ? "undo" : undefined,
  };
  awaited.get(file)?.(changed ? summary : "");
  awaited.delete(file);
}

export const cancelJob = () =>
  post("cancel", { file: currentFile.peek()?.name ?? "" }).catch(showError);
