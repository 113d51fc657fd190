// Everything that the user can do. Buttons, keys, the palette and the shortcut list all read this.

import { mayEdit } from "../state/presence.js";
import { typing } from "../state/selection.js";
import { keyName } from "./keys.js";
import { notice } from "./messages.js";

/**
 * @typedef {object} Action
 * @property {string} id
 * @property {string} label
 * @property {string[]} [keys]
 * @property {() => unknown} [when] whether it can be done now
 * @property {string | (() => string | false)} [whyNot] what its key says when it cannot be done; false
 *   leaves that to another action with the same key
 * @property {() => boolean} [isOn] of a switch
 * @property {() => unknown} run
 */

/** @type {Map<string, Action & {group: string}>} */
export const actions = new Map();

/** @param {string} group @param {Action[]} list */
export function register(group, list) {
  for (const action of list) actions.set(action.id, { ...action, group });
}

/** @param {Action} action */
export const isAvailable = (action) =>
  isAllowed(action) && (!action.when || Boolean(action.when()));

// What changes no file, by group or by id. The server decides; this only spares a viewer the refusals.
const READING = new Set([
  ...["Moving about", "The whole file", "Export", "Account", "Help"],
  ...[
    "download",
    "history",
    "tick",
    "select-tier",
    "hide-tier",
    "dependency-tree",
    "igt-details",
    "corpus-details",
  ],
]);

/** @param {Action & {group?: string}} action */
const isAllowed = ({ id, group = "" }) =>
  mayEdit.value || (!id.startsWith("fix") && (READING.has(group) || READING.has(id)));

/** The ids of a group's actions. @param {string} group */
export const idsIn = (group) =>
  [...actions.values()].flatMap((action) => (action.group === group ? action.id : []));

/** @param {string} id */
export function perform(id) {
  const action = actions.get(id);
  if (action && isAvailable(action)) action.run();
}

/** @param {KeyboardEvent} event */
export function onShortcut(event) {
  const name = keyName(event);
  if (!name || event.defaultPrevented || document.querySelector("dialog[open]")) return;
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  const inField = target.matches("input:not([type=checkbox]), textarea, select");
  if ((inField || target.isContentEditable) && !/^(Mod\+|Alt\+|(Shift\+)?F\d)/.test(name)) return;
  // Text that has not been sent has the browser's own undo.
  if ((inField || typing.peek()) && /^Mod\+(Shift\+)?[ZY]$/.test(name)) return;
  const bound = [...actions.values()].filter((action) => action.keys?.includes(name));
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
    ? `“${allowed[0].label}” needs an IGT on the screen that can be read.`
    : "Your account may view this file, but not change it.";
  notice.value = { text: reasons.find(Boolean) || otherwise, isError: true };
}
