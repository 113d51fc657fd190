// Keys pressed while cells are being replaced wait, and go to the cell that gets the focus.

import { effect } from "@preact/signals";
import { online } from "../server/live.js";
import { isComposing, keyName, typesCharacter } from "./keys.js";
import { questions } from "./messages.js";

const LONGEST_MS = 4000;

/** @type {(KeyboardEvent | string)[]} */
const held = [];
let holds = 0;
let replaying = false;

// What the browser would have done with a key, had it not been held.
/** @type {Record<string, (event: KeyboardEvent) => unknown>} */
const DEFAULTS = {
  Backspace: (event) => erase(event, "backward", "delete"),
  Delete: (event) => erase(event, "forward", "forwardDelete"),
  ArrowLeft: (event) => moveCaret(event, "left", unitOf(event)),
  ArrowRight: (event) => moveCaret(event, "right", unitOf(event)),
  Escape: () => document.querySelector("dialog[open]")?.dispatchEvent(new Event("cancel")),
  Home: (event) => moveCaret(event, "backward", "lineboundary"),
  End: (event) => moveCaret(event, "forward", "lineboundary"),
};

/** @param {KeyboardEvent} event */
const unitOf = ({ metaKey, ctrlKey, altKey }) =>
  metaKey ? "lineboundary" : ctrlKey || altKey ? "word" : "character";

/** @param {KeyboardEvent} event @param {string} direction @param {string} command */
function erase(event, direction, command) {
  const [selected, unit] = [getSelection(), unitOf(event)];
  if (unit !== "character" && selected?.isCollapsed) selected.modify("extend", direction, unit);
  document.execCommand(command);
}

/** @param {KeyboardEvent} event @param {string} direction @param {string} unit */
function moveCaret(event, direction, unit) {
  getSelection()?.modify(event.shiftKey ? "extend" : "move", direction, unit);
}

/** @template T @param {Promise<T>} reply @param {() => void} [then] runs just before the keys go on */
export function holdKeys(reply, then) {
  holds++;
  /** @type {(() => void) | undefined} */
  let stop;
  const interrupted = new Promise((resolve) => {
    setTimeout(resolve, LONGEST_MS);
    stop = effect(() => {
      if (questions.value.length || !online.value) resolve(null);
    });
  });
  Promise.race([reply.catch(() => null), interrupted]).then(() => {
    stop?.();
    // After the new cells are drawn.
    setTimeout(() => {
      then?.();
      release();
    });
  });
  return reply;
}

async function release() {
  holds--;
  if (replaying) return;
  replaying = true;
  while (!holds && held.length) {
    replay(held.shift() ?? "");
    await new Promise((resolve) => setTimeout(resolve));
  }
  replaying = false;
}

/** @param {KeyboardEvent | string} press */
function replay(press) {
  if (typeof press === "string") {
    document.execCommand("insertText", false, press);
    return;
  }
  const target = document.activeElement;
  const [{ key }, name] = [press, keyName(press) ?? ""];
  if (!target?.dispatchEvent(new KeyboardEvent("keydown", press))) return;
  if (name === "Mod+A") document.execCommand("selectAll");
  else if (target instanceof HTMLButtonElement && (key === "Enter" || key === " ")) target.click();
  else if (typesCharacter(press)) replay(key);
  else DEFAULTS[key]?.(press);
}

/** @param {Event} event @param {KeyboardEvent | string} press */
function hold(event, press) {
  if (!event.isTrusted || !(holds || held.length)) return;
  held.push(press);
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Copying and pasting cannot be replayed, and an input method must get its keys at once. @param {KeyboardEvent} event */
const canWait = (event) =>
  !isComposing(event) && event.key !== "Dead" && !/^Mod\+[CVXR]$/.test(keyName(event) ?? "");

addEventListener("keydown", (event) => canWait(event) && hold(event, event), true);
addEventListener(
  "beforeinput",
  (event) => event.inputType === "insertText" && hold(event, event.data ?? ""),
  true,
);
// What was typed before a click is not meant for the place that is clicked.
addEventListener("pointerdown", () => held.splice(0).forEach(replay), true);
