// What to do when the server will not take a change as it stands: ask the user, and lose nothing.

import { quote } from "../text/wording.js";
import { ask, complain } from "../widgets/messages.js";
import { go, route } from "./route.js";
import { focusWish } from "./selection.js";
import { respelling } from "./settings.js";

/** @import {Declined} from "../server/http.js" */
/** @import {Letter} from "./outbox.js" */

/**
 * @param {Letter} letter @param {Declined} reason
 * @returns {Promise<Letter | null>} the change to send instead, if any
 */
export async function negotiate(letter, { message, choices, theirs }) {
  const { body, slot, text } = letter;
  const place = { igt: body.command?.igt ?? undefined, slot };
  if (choices && body.command) {
    const { id } = await ask({ ...place, message, choices });
    const choice = [body.command.choice ?? [], id].flat();
    return id ? { ...letter, body: { ...body, command: { ...body.command, choice } } } : null;
  }
  if (text === undefined) {
    complain(message);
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
    if (id === "mine") return { ...letter, body: { ...body, seen: theirs } };
    if (id === null) reopen(letter);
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
  if (id === "edit") reopen(letter);
  return id === "retry" ? letter : null;
}

/** Find out what a respelled morpheme means. @param {Letter} letter @returns {Promise<Letter | null>} */
export async function clarify(letter) {
  const { body, slot, text = "" } = letter;
  const { id, ticked } = respelling.peek()
    ? { id: respelling.peek(), ticked: false }
    : await ask({
        igt: body.command?.igt ?? undefined,
        slot,
        message: `Is ${quote(text)} how the sentence should read, or an underlying form?`,
        choices: [
          { id: "correct", label: "Correct the text" },
          { id: "shadow", label: "Record an underlying form" },
        ],
        option: "Remember my answer",
        dismissal: "Go on editing",
      });
  if (!id || !body.command) {
    reopen(letter);
    return null;
  }
  if (ticked) respelling.value = id;
  const command = { ...body.command, shadow: id === "shadow" };
  return { ...letter, respells: false, body: { ...body, command } };
}

/** Put the typed text back into its cell. @param {Letter} letter */
function reopen({ file, body, slot, text }) {
  const igt = body.command?.igt ?? "";
  go({ ...route.peek(), file, igt });
  focusWish.value = { igt, slot, text, caret: "end" };
}
