// Start a text from a recording: an empty sentence for each stretch between its pauses.

import { post } from "../../server/http.js";
import { followed } from "../../state/conversion.js";
import { currentFile } from "../../state/files.js";
import { allSent, send } from "../../state/outbox.js";
import { showFile } from "../../state/session.js";
import { notice, showError } from "../../widgets/messages.js";
import { store, upload } from "./choosing.js";
import { addressOf } from "./player.js";
import { fileName, lookAgain, recordings, sentence } from "./recordings.js";
import { typeIn } from "./transcribing.js";

/** @import {Recording} from "./recordings.js" */

/** @param {string} name */
const stemOf = (name) => name.replace(/\.[^.]*$/, "");

/** The one that the text on screen lacks starts no new text. @param {File[]} files */
export async function startTexts(files) {
  const [igt, among] = [sentence.peek(), recordings.peek()];
  const lacked = among?.found[0] ? [] : (among?.missing ?? []).map(({ name }) => stemOf(name));
  try {
    for (const file of files)
      await (igt && lacked.includes(stemOf(file.name)) ? upload(igt, file) : startText(file));
  } catch (error) {
    showError(error);
  }
}

/** @param {File} dropped */
async function startText(dropped) {
  await allSent();
  const file = await fileFor(dropped);
  const recording = await store(file, dropped);
  notice.value = { text: `Finding the pauses in ${dropped.name}…` };
  const cut = await followed((ticket) => post("stretches", { file, id: recording.id, ...ticket }));
  const stretches = cut ?? [[0, await lengthOf(recording)]];
  const command = { op: "new_recorded_text", url: recording.url, stretches };
  const advice = cut
    ? "Type what you hear, and press Enter."
    : "Its pauses can be found only in WAV, FLAC, MP3 or Ogg, so cut it as you listen.";
  const made = await send({ file, route: "command", body: { command }, stay: true });
  if (!made?.igt) return;
  notice.value = { text: `${made.report.summary} ${advice}`, action: "undo", isWarning: !cut };
  lookAgain();
  typeIn({ file, igt: made.igt.key, view: "text" });
}

/** A file that goes back to another program is no place for a second recording. @param {File} recording */
async function fileFor({ name }) {
  const open = currentFile.peek();
  if (open?.sentences === "transcription" && !open.way_back) return open.name;
  const state = await post("new", { file: stemOf(name).replace(/[<>:"/\\|?*]|^[. ]+/g, "_") });
  showFile(state);
  return state.name;
}

/** The browser knows formats that the server does not. @param {Recording} recording @returns {Promise<number>} */
function lengthOf(recording) {
  const own = Object.assign(new Audio(), { preload: "metadata", src: addressOf(recording) });
  return new Promise((resolve, reject) => {
    own.onerror = () =>
      reject(new Error(`${fileName(recording)} cannot be played here. Convert it to WAV or MP3.`));
    own.ondurationchange = () => {
      if (Number.isFinite(own.duration)) resolve(Math.max(1, Math.round(own.duration * 1000)));
      else own.currentTime = Number.MAX_SAFE_INTEGER; // it learns the length by going to the end
    };
  });
}

export function askForRecordings() {
  const about = { type: "file", accept: "audio/*,video/*", multiple: true };
  const input = Object.assign(document.createElement("input"), about);
  input.onchange = () => startTexts([...(input.files ?? [])]);
  input.click();
}
