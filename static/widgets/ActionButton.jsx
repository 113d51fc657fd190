// A button for an action, which is drawn if some feature has registered that.

import { actions, isAvailable, labelOf } from "./actions.js";
import { showKey } from "./keys.js";

/**
 * @typedef {object} Props
 * @property {string} id
 * @property {boolean} [primary]
 * @property {string} [class] in place of the usual look
 * @property {string} [label] in place of the action's own, which the tooltip still gives
 * @property {import("preact").ComponentChildren} [children] likewise
 */

/** @param {Props} props */
export function ActionButton({ id, primary, class: className, label, children }) {
  const action = actions.get(id);
  if (!action) return null;
  const keys = action.keys?.[0] ? ` (${showKey(action.keys[0])})` : "";
  return (
    <button
      type="button"
      class={className ?? `button${primary ? " primary" : ""}`}
      title={`${labelOf(action)}${keys}`}
      data-action={id}
      aria-pressed={action.isOn?.()}
      disabled={!isAvailable(action)}
      // The caret stays in its cell, so that the action knows where it is and typing can go on.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => action.run()}
    >
      {children ?? label ?? labelOf(action)}
    </button>
  );
}

/** Buttons for those actions of some groups that can be done now. @param {{groups: string[]}} props */
export function AvailableActions({ groups }) {
  const available = groups.flatMap((group) =>
    [...actions.values()].filter((action) => action.group === group && isAvailable(action)),
  );
  return (
    <div class="buttons">
      {available.map(({ id }) => (
        <ActionButton key={id} id={id} class="button small" />
      ))}
    </div>
  );
}
