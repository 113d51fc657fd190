// Changes go to the server one at a time and in order. They wait here while it cannot be reached.

import { batch, effect, signal } from "@preact/signals";
import { Declined, post } from "../server/http.js";
import { online, socket } from "../server/live.js";
import { holdKeys } from "../widgets/held-keys.js";
import { notice, questions, withdraw } from "../widgets/messages.js";
import { clarify, negotiate } from "./declined.js";
import { takeView } from "./igt-cache.js";
import { takeNews } from "./news.js";
import { go, route } from "./route.js";
import { focusWish, typing } from "./selection.js";
import { stored } from "./settings.js";

/** @import {Command, Result} from "../server/types.js" */

/**
 * @typedef {object} Letter
 * @property {string} file
 * @property {string} route
 * @property {{id?: string, command?: Command, seen?: string} & Record<string, unknown>} body
 * @property {string} [slot] the cell that it came from
 * @property {string} [text] what was typed there
 * @property {import("./selection.js").Caret | number} [caret] in the cell that it leads to
 * @property {boolean} [respells] a morpheme, which may or may not mean the text above it
 * @property {boolean} [stay] where the focus is, whatever the command makes
 */

const RETRY_MS = 1000;

// Kept across a reload. The server knows each id, so sending one twice does no harm.
export const outbox = stored("outbox", /** @type {Letter[]} */ ([]), "sessionStorage");
export const inFlight = signal(false);

/** @type {Map<string | undefined, (result: Result | null) => void>} */
const senders = new Map();
let delivering = false;
let givenUp = 0;

/** @param {Letter} letter @returns {Promise<Result | null>} null if nothing came of it */
export function send(letter) {
  typing.peek()?.commit();
  if (letter.text === undefined) sayIfWaiting();
  const id = crypto.getRandomValues(new BigUint64Array(2)).join("-");
  outbox.value = [...outbox.peek(), { ...letter, body: { ...letter.body, id } }];
  deliver();
  return new Promise((resolve) => senders.set(id, resolve));
}

/** Send a command for the IGT on screen. @param {Command} command @param {Partial<Letter>} [more] */
export async function run(command, more = {}) {
  const { file, igt } = route.peek();
  if (!file) return null;
  const body = { command: { igt, ...command }, ...more.body };
  return holdKeys(send({ file, route: "command", ...more, body }));
}

/** What a command would do. Throws if it would be refused. @param {Command} command @param {string} [base] @returns {Promise<Pick<Result, "report" | "igt">>} */
export async function preview(command, base) {
  const { file = "", igt } = route.peek();
  await drained();
  return post("preview", { file }, { command: { igt, ...command }, base });
}

/** Send a command from a form, which stays open if this throws. @param {Command} command @param {string} [base] the source that the form began with */
export async function submit(command, base) {
  await preview(command, base);
  run(command, { body: { base } });
}

/** What was last typed into a cell and is not yet confirmed. @param {string} file @param {string} igt @param {string} slot */
export function pendingText(file, igt, slot) {
  return outbox.value.findLast(
    (letter) => letter.slot === slot && letter.file === file && letter.body.command?.igt === igt,
  )?.text;
}

export async function deliver() {
  if (delivering) return;
  delivering = true;
  try {
    for (let letter = outbox.peek()[0]; letter; letter = outbox.peek()[0]) await attempt(letter);
  } finally {
    delivering = false;
  }
}

/** @param {Letter} letter */
async function attempt(letter) {
  if (letter.respells) {
    revise(letter, await unlessRetyped(letter, clarify(letter)));
    return;
  }
  const from = route.peek();
  inFlight.value = true;
  /** @type {Result | Error} */
  const answer = await post(letter.route, { file: letter.file }, letter.body).catch((e) => e);
  if (!(answer instanceof Error)) {
    batch(() => {
      accept(
        letter,
        answer,
        from === route.peek() || (!from.igt && from.file === route.peek().file),
      );
      finish(letter, answer);
    });
    return;
  }
  inFlight.value = false;
  if (answer instanceof Declined) {
    revise(letter, await unlessRetyped(letter, negotiate(letter, answer)));
  } else {
    online.value = false;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

/** @param {Letter} one @param {Letter} other */
const areOfOneCell = (one, other) =>
  one.slot !== undefined &&
  one.slot === other.slot &&
  one.file === other.file &&
  one.body.command?.igt === other.body.command?.igt;

/** @param {Letter} letter */
const successorOf = (letter) => outbox.value.slice(1).find((later) => areOfOneCell(letter, later));

/**
 * Typing a cell anew settles the question about what was typed there before.
 * @param {Letter} letter @param {Promise<Letter | null>} asked
 */
async function unlessRetyped(letter, asked) {
  let stop = () => {};
  /** @type {Promise<null>} */
  const retyped = new Promise((resolve) => {
    stop = effect(() => {
      if (!successorOf(letter)) return;
      withdraw(letter.slot ?? "");
      resolve(null);
    });
  });
  return Promise.race([asked, retyped]).finally(stop);
}

/** @param {Letter} letter @param {Letter | null} revised */
function revise(letter, revised) {
  if (revised) {
    outbox.value = outbox.peek().with(0, revised);
    return;
  }
  // What was typed over this letter's text now replaces the text before it.
  const next = successorOf(letter);
  if (!next) givenUp++;
  if (next?.body.command) {
    const { range, ...command } = next.body.command;
    const body = { ...next.body, command, seen: letter.body.seen };
    outbox.value = outbox.peek().map((other) => (other === next ? { ...next, body } : other));
  }
  finish(letter, null);
}

function sayIfWaiting() {
  if (questions.peek().length)
    notice.value = { text: "Answer the question, and this will follow." };
}

/** @param {Letter} letter @param {Result | null} result */
function finish(letter, result) {
  inFlight.value = false;
  online.value ||= socket.connected;
  outbox.value = outbox.peek().slice(1);
  senders.get(letter.body.id)?.(result);
  senders.delete(letter.body.id);
}

/** @param {Letter} letter @param {Result} result @param {boolean} stayed on the same page */
function accept(letter, { news, report, igt, focus }, stayed) {
  const { file, body } = letter;
  takeNews(news);
  if (igt) takeView(file, igt);
  const typed = letter.text !== undefined;
  const text = report.summary || (body.command && (typed ? "Nothing else changed." : "Done."));
  const offer = letter.route === "undo" ? "redo" : "undo";
  notice.value = text ? { text, offer: file === route.peek().file ? offer : undefined } : null;
  // The user is taken to what was changed, unless they have gone on to something else.
  if (!igt || !stayed || letter.stay || typing.peek() || outbox.peek().length > 1) return;
  if (!typed) go({ ...route.peek(), file, igt: igt.key });
  if (focus && (!typed || letter.caret !== undefined)) {
    focusWish.value = { igt: igt.key, item: focus, caret: letter.caret };
  }
}

/** Resolves when all that was typed so far is dealt with: true, unless some was given up. @returns {Promise<boolean>} */
export function drained() {
  const before = givenUp;
  typing.peek()?.commit();
  sayIfWaiting();
  return new Promise((resolve) => {
    const stop = effect(() => {
      if (outbox.value.length) return;
      resolve(givenUp === before);
      queueMicrotask(() => stop());
    });
  });
}
