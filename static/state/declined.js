// What to do when the server will not take a change as it stands: ask the user, and lose nothing.

import { quote } from "../text/wording.js";
import { ask, showError } from "../widgets/messages.js";
import { go, route } from "./route.js";
import { requestFocus } from "./selection.js";
import { askForKind, asksForKind } from "./sentence-kind.js";

/** @import {Declined} from "../server/http.js" */
/** @import {Change} from "./outbox.js" */

/**
 * @param {Change} change @param {Declined} reason
 * @returns {Promise<Change | null>} the change to send instead, if any
 */
export async function askAboutRefusal(change, { message, choices, theirs }) {
  const { body, slot, text } = change;
  const place = { igt: body.command?.igt ?? undefined, slot };
  if (choices && asksForKind(choices)) {
    if (await askForKind(change.file, { ...place, message, choices })) return change;
    if (text !== undefined) reopen(change);
    return null;
  }
  if (choices && body.command) {
    const { id } = await ask({ ...place, message, choices });
    const choice = [body.command.choice ?? [], id].flat();
    return id ? { ...change, body: { ...body, command: { ...body.command, choice } } } : null;
  }
  if (text === undefined) {
    showError(message);
    return null;
  }
  if (theirs === text) return null;
  if (theirs !== undefined) {
    const { id } = await ask({
      ...place,
      message: "This cell was changed elsewhere while you typed. Which text should it have?",
      choices: [
        { id: "mine", label: "Yours", preview: [text] },
        { id: "theirs", label: "The other", preview: [theirs] },
      ],
      dismissal: "Edit yours",
    });
    if (id === "mine") return { ...change, body: { ...body, seen: theirs } };
    if (id === null) reopen(change);
    return null;
  }
  const { id } = await ask({
    ...place,
    message: `${quote(text)} was not taken. ${message}`,
    choices: [
      { id: "edit", label: "Edit it", preview: [text] },
      { id: "retry", label: "Try again" },
    ],
    dismissal: "Discard it",
  });
  if (id === "edit") reopen(change);
  return id === "retry" ? change : null;
}

/** Put the typed text back into its cell. @param {Change} change */
function reopen({ file, body, slot, text }) {
  const igt = body.command?.igt ?? route.peek().igt ?? "";
  go({ ...route.peek(), file, igt });
  requestFocus({ igt, slot, text, caret: "end" });
}
