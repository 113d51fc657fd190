// Give a text its recording: one of those on the server, or one from this computer.

import { me } from "../../server/account.js";
import { get, postWithProgress } from "../../server/http.js";
import { send } from "../../state/outbox.js";
import { choose } from "../../widgets/Chooser.jsx";
import { notice, showError } from "../../widgets/messages.js";
import { fileName, lookAgain } from "./recordings.js";

/** @import {Igt} from "../../state/igt.js" */
/** @import {Recording} from "./recordings.js" */

/** @param {{file: string, key: string}} igt @param {{url: string}} recording */
export async function link({ file, key }, { url }) {
  const command = { op: "set_recording", igt: key, url };
  await send({ file, route: "command", body: { command }, stay: true });
  lookAgain();
}

/** Store it beside a file. @param {string} file @param {File} recording @param {string} [name] with its folders @returns {Promise<Recording>} */
export async function store(file, recording, name = recording.name) {
  const most = me.value.most_bytes;
  if (most && recording.size > most)
    throw new Error(`${name} is larger than the demo’s limit of ${most >> 20} MB.`);
  let uploading = { text: `Uploading ${name}…` };
  notice.value = uploading;
  const stored = await postWithProgress("recordings", { file, name }, recording, (share) => {
    // Another notice may have taken its place, or it has been dismissed.
    if (notice.peek() !== uploading) return;
    uploading = { text: `Uploading ${name}… ${Math.floor(share * 100)}%` };
    notice.value = uploading;
  });
  if (notice.peek() === uploading) notice.value = null;
  return stored;
}

/** @param {Igt} igt @param {File} recording */
export const upload = (igt, recording) =>
  store(igt.file, recording).then((stored) => link(igt, stored), showError);

/** @param {Igt} igt */
export function askForUpload(igt) {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: "audio/*,video/*",
  });
  input.onchange = () => input.files?.[0] && upload(igt, input.files[0]);
  input.click();
}

/** @param {Igt} igt */
export async function chooseRecording(igt) {
  try {
    /** @type {Recording[]} */
    const all = await get("recordings", { file: igt.file });
    const options = all.map((own) => ({
      label: fileName(own),
      detail: own.name.slice(0, -fileName(own).length),
      run: () => link(igt, own),
    }));
    choose("Choose the recording", options, () => [
      { label: "Upload one…", run: () => askForUpload(igt) },
    ]);
  } catch (error) {
    showError(error);
  }
}
