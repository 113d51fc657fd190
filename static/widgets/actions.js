// Everything that the user can do. Buttons, keys, the palette and the shortcut list all read this.

import { mayEdit } from "../server/account.js";

/**
 * @typedef {object} Action
 * @property {string} id
 * @property {string} label a part in braces, as in "Move {the tier} up", gives way to the target
 * @property {() => unknown} [target] the name of what it would act on now
 * @property {string} [also] other words by which the palette finds it
 * @property {string[]} [keys]
 * @property {() => unknown} [when] whether it can be done now
 * @property {string | (() => string | false)} [whyNot] what its key says when it cannot be done; false
 *   leaves that to another action with the same key
 * @property {() => boolean} [isOn] of a switch
 * @property {boolean} [isReadOnly] it changes no file, so a viewer is offered it
 * @property {boolean} [worksInDialogs] its key also works while a dialog is open
 * @property {(argument?: any) => unknown} run
 */

/** @type {Map<string, Action & {group: string}>} */
export const actions = new Map();

/** @param {string} group @param {Action[]} list */
export function register(group, list) {
  for (const action of list) actions.set(action.id, { ...action, group });
}

/** @param {string} group @param {Action[]} list */
export function registerReadOnly(group, list) {
  for (const action of list) actions.set(action.id, { ...action, group, isReadOnly: true });
}

/** An action that is in no list, for other features to `perform`. @param {Omit<Action, "label">} action */
export const registerHidden = (action) => registerReadOnly("", [{ ...action, label: "" }]);

export const listedActions = () => [...actions.values()].filter(({ group }) => group);

/** The server decides; this only spares a viewer the refusals. @param {Action} action */
export const isAllowed = ({ isReadOnly }) => mayEdit.value || Boolean(isReadOnly);

/** @param {Action | undefined} action */
export const isAvailable = (action) =>
  Boolean(action && isAllowed(action) && (!action.when || action.when()));

/** Its label without a target. @param {Action} action */
export const generalLabel = ({ label }) => label.replace(/ \{\}|[{}]/g, "");

/** Its label, with the name of what it would act on. @param {Action} action */
export function labelOf(action) {
  const target = action.label.includes("{") && isAvailable(action) && action.target?.();
  return target ? action.label.replace(/\{.*\}/, () => String(target)) : generalLabel(action);
}

/** The first key of an action. @param {string} id */
export const keyOf = (id) => actions.get(id)?.keys?.[0] ?? "";

/** The ids of a group's actions. @param {string} group */
export const idsIn = (group) =>
  [...actions.values()].flatMap((action) => (action.group === group ? action.id : []));

/** Do an action if it exists and can be done, and say whether it was. @param {string} id @param {unknown} [argument] */
export function perform(id, argument) {
  const isPossible = isAvailable(actions.get(id));
  if (isPossible) actions.get(id)?.run(argument);
  return isPossible;
}
