// The recordings of a sentence, as the server finds them.

import { computed, effect, signal } from "@preact/signals";
import { get, messageOf } from "../../server/http.js";
import { online } from "../../server/live.js";
import { current } from "../../state/igt-cache.js";
import { route, showsIgt } from "../../state/route.js";

/** @import {Igt} from "../../state/igt.js" */

/**
 * Times are in milliseconds. A sentence's time 0 is at `origin` in the recording.
 * @typedef {{id: string, name: string, url: string, is_video: boolean, size: number, stamp: string, duration: number | null, origin: number}} Recording
 * @typedef {{name: string, url: string, is_remote: boolean}} Missing
 * @typedef {{found: Recording[], missing: Missing[], failure?: string}} Recordings all have the same sound
 */

/** @type {Map<string, Promise<Recordings>>} */
const answers = new Map();
const revision = signal(0);

/** @param {Igt} igt */
const linksOf = (igt) => `${igt.file}\n${igt.view.sound?.links}`;

/** @param {Igt} igt @returns {Promise<Recordings>} */
export function recordingsOf(igt) {
  if (!igt.view.sound?.links) return Promise.resolve({ found: [], missing: [] });
  const links = linksOf(igt);
  const answer =
    answers.get(links) ??
    get("sound", { file: igt.file, igt: igt.key }).then(unlessKnown, (error) => {
      answers.delete(links);
      return { found: [], missing: [], failure: messageOf(error) };
    });
  answers.set(links, answer);
  return answer;
}

/** The player tells by identity whether to start over. @param {Recordings} answer */
function unlessKnown(answer) {
  const former = known.peek().answer;
  return former && JSON.stringify(former) === JSON.stringify(answer) ? former : answer;
}

/** After recordings may have come or gone. */
export function lookAgain() {
  answers.clear();
  revision.value++;
}

/** @type {Igt | undefined} */
let last;

/** The sentence on screen if it has times or a recording, or the last one while it loads. */
export const sentence = computed(() => {
  const igt = current.value ?? (route.value.igt && last?.file === route.value.file ? last : null);
  last = showsIgt.value && igt?.view.sound ? igt : undefined;
  return last;
});

/** Differs for sentences that have different recordings. */
export const wanted = computed(() => sentence.value && linksOf(sentence.value));
const known = signal(/** @type {{links?: string, answer?: Recordings}} */ ({}));

/** Those of the sentence on screen, once they are known. */
export const recordings = computed(() =>
  known.value.links === wanted.value ? known.value.answer : undefined,
);

effect(() => {
  const [links, igt] = [wanted.value, sentence.peek()];
  revision.value;
  if (!igt || !online.value) return;
  recordingsOf(igt).then((answer) => {
    if (links === wanted.peek()) known.value = { links, answer };
  });
});

/** @param {Recording} recording */
export const fileName = ({ name }) => name.slice(name.lastIndexOf("/") + 1);

/** Why there is nothing to play. @param {Recordings} own */
export function whyNone({ missing: [first], failure }) {
  if (failure) return failure;
  if (!first) return "This text has no recording.";
  return first.is_remote
    ? `The recording ${first.name} is at ${first.url}. Download it, and upload it here.`
    : `The recording ${first.name} is not in the folders that XigtEdit serves.`;
}
