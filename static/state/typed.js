// Turn what was typed into a cell into a command.

import { send } from "./outbox.js";
import { propagation } from "./settings.js";

/**
 * What a cell stands for: an item, or a blank that would annotate `target`.
 * @typedef {object} Subject
 * @property {import("./igt.js").Igt} igt
 * @property {string} slot names the cell, also while a blank becomes an item
 * @property {string} tier
 * @property {string} [item]
 * @property {string} [target]
 *
 * @typedef {object} Typed
 * @property {string} seen the cell's text before the typing
 * @property {string} text
 * @property {[number, number]} [range] the part of `seen` that the caret suggests was replaced
 * @property {boolean} [shadow]
 */

/** @param {Subject} subject @param {Typed} typed */
export function sendTyped({ igt, slot, tier, item, target }, { seen, text, range, shadow }) {
  const command = item
    ? { op: "set_text", item, range, shadow }
    : { op: "annotate", tier, target: target || undefined };
  return send({
    file: igt.file,
    route: "command",
    body: { command: { ...command, igt: igt.key, text, propagate: propagation.peek() }, seen },
    slot,
    text,
  });
}
