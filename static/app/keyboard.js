// Give a key press to the first action that has the key and can be done, or say why none can.

import { typing } from "../state/selection.js";
import { actions, generalLabel, isAllowed, isAvailable } from "../widgets/actions.js";
import { keyName, worksInText } from "../widgets/keys.js";
import { notice } from "../widgets/messages.js";

/** @import {Action} from "../widgets/actions.js" */

/** @param {KeyboardEvent} event */
export function onShortcut(event) {
  const name = keyName(event);
  if (!name || event.defaultPrevented) return;
  const inDialog = document.querySelector("dialog[open]");
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  const inField = target.matches("input:not([type=checkbox]), textarea, select");
  if ((inField || target.isContentEditable) && !worksInText(name)) return;
  // Text that has not been sent has the browser's own undo.
  if ((inField || typing.peek()) && /^Mod\+(Shift\+)?[ZY]$/.test(name)) return;
  const bound = [...actions.values()].filter(
    (action) => action.keys?.includes(name) && (!inDialog || action.worksInDialogs),
  );
  const action = bound.find(isAvailable);
  if (action || (bound.length && name.startsWith("Mod+"))) event.preventDefault();
  if (action) action.run();
  else if (bound.length && !inField) explain(bound);
}

/** @param {Action[]} bound the actions of one key, none of which can be done now */
function explain(bound) {
  const allowed = bound.filter(isAllowed);
  const reasons = allowed.map(({ whyNot }) => (typeof whyNot === "function" ? whyNot() : whyNot));
  const otherwise = allowed[0]
    ? `“${generalLabel(allowed[0])}” needs an IGT on the screen that can be read.`
    : "Your account may view this file, but not change it.";
  notice.value = { text: reasons.find(Boolean) || otherwise, isError: true };
}
