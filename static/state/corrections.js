// The likely new text of each flagged gloss in the IGT on screen.

import { effect, signal } from "@preact/signals";
import { mayEdit } from "../server/account.js";
import { get } from "../server/http.js";
import { socket } from "../server/live.js";
import { current } from "./igt-cache.js";
import { suggesting } from "./suggestions.js";

/** @typedef {{igt: import("./igt.js").Igt, texts: Map<string, string>}} Answer */

const answer = signal(/** @type {Answer | null} */ (null));
const learnt = signal(0);
/** @type {Promise<unknown>} */
let pending = Promise.resolve();

socket.on("learnt", () => learnt.value++);

effect(() => {
  const igt = current.value;
  learnt.value;
  const hasFlaggedGloss = igt?.view.problems.some(
    ({ code, item }) => code === "flag" && item && igt.tierOf(item).role === "glosses",
  );
  if (!igt || !hasFlaggedGloss || !suggesting.value || !mayEdit.value) return;
  pending = get("suggestions", { file: igt.file, igt: igt.key })
    .then(({ corrections }) => {
      if (current.peek() === igt)
        answer.value = { igt, texts: new Map(Object.entries(corrections)) };
    })
    .catch(() => null);
});

export const correctionsKnown = () => pending;

/** @param {import("../server/types.js").Problem} problem @param {string | undefined} igtKey */
export function correctionFor({ code, item }, igtKey) {
  const { igt, texts } = answer.value ?? {};
  const applies = suggesting.value && igt === current.value && igt?.key === igtKey;
  return applies && code === "flag" && item ? texts?.get(item) : undefined;
}
