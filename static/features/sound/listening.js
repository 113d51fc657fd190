// Play sentences, words and whole texts, and keep up with what the user does meanwhile.

import { computed, effect, signal, untracked } from "@preact/signals";
import { post } from "../../server/http.js";
import { files } from "../../state/files.js";
import { cached, load } from "../../state/igt-cache.js";
import { playing } from "../../state/playing.js";
import { go, route } from "../../state/route.js";
import { showError } from "../../widgets/messages.js";
import { edges } from "./edges.js";
import { loaded, open, position, seek, setStretch, start, stop } from "./player.js";
import { recordings, recordingsOf, sentence, wanted } from "./recordings.js";
import { clock, itemStretch, sentenceStretch, timedItem } from "./stretches.js";
import { spanAt } from "./timeline.js";

/** @import {Playing} from "../../state/playing.js" */
/** @import {Igt} from "../../state/igt.js" */

let latest = 0;
/** From when something is asked for until it plays. */
export const isStarting = signal(false);

/**
 * Of any file. A sentence without times is all of its recording.
 * @param {Omit<Playing, "mode"> & Partial<Playing>} what
 */
export async function play({ file, igt: key, item, mode = "once" }) {
  const turn = ++latest;
  isStarting.value = true;
  try {
    if (!files.peek()?.open.some(({ name }) => name === file)) await post("open", { file });
    await load(file, key);
    const { igt, failure } = cached(file, key);
    if (!igt) throw new Error(failure ?? "The server cannot be reached.");
    const among = await recordingsOf(igt);
    if (turn === latest) await open(among);
    if (turn !== latest) return;
    const [stretch, end] = [stretchOf(igt, item, mode), loaded.peek()?.end ?? 0];
    if (stretch.start >= end)
      throw new Error(
        `This begins at ${clock(stretch.start)}, and the recording ends at ${clock(end)}.`,
      );
    isScrolling = true;
    start({ file, igt: key, item, mode }, stretch);
  } catch (error) {
    showError(error);
  } finally {
    if (turn === latest) isStarting.value = false;
  }
}

/** @param {Igt} igt @param {string | undefined} item @param {Playing["mode"]} mode */
function stretchOf(igt, item, mode) {
  if (mode === "on") {
    const isAtEnd = position.peek() > (loaded.peek()?.end ?? 0) - 50;
    return { start: isAtEnd ? 0 : position.peek(), end: Infinity };
  }
  const word = item && timedItem(igt, item);
  const whole = igt === sentence.peek() ? edges.peek() : sentenceStretch(igt);
  const own = word ? itemStretch(word) : whole;
  return own ?? { start: igt.view.sound?.start ?? 0, end: Infinity };
}

/** Also what has been asked for and has not begun. */
export function silence() {
  latest++;
  isStarting.value = false;
  stop();
}

/** Go to a moment, and to the sentence that is heard then. @param {number} time */
export function jump(time) {
  if (playing.peek()?.mode === "once") stop();
  const own = sentence.peek()?.view.sound;
  const isHere = (own?.start ?? Infinity) <= time && time < (own?.end ?? 0);
  const key = isHere ? sentence.peek()?.key : spanAt(time)?.key;
  if (key) follow(key);
  seek(time);
}

/** The sentence that the player has led to. Any other is where the user has gone. */
let followed = "";

/** @param {string} igt */
function follow(igt) {
  followed = igt;
  go({ ...route.peek(), igt }, { replace: true });
}

let isScrolling = true;
for (const type of ["keydown", "wheel", "pointerdown"]) {
  addEventListener(
    type,
    () => {
      isScrolling = false;
    },
    { capture: true, passive: true },
  );
}

const hasCaret = () => {
  const focused = document.activeElement;
  return (
    Boolean(document.querySelector("dialog[open]")) ||
    (focused instanceof HTMLElement &&
      (focused.isContentEditable || focused.matches("input:not([type=range]), textarea")))
  );
};

// A text that is played moves on by itself, unless that would take the caret along.
effect(() => {
  const [now, key] = [playing.value, spanAt(position.value)?.key];
  if (now?.mode !== "on" || !key || key === now.igt) return;
  untracked(() => {
    playing.value = { ...now, igt: key };
    if (!hasCaret()) follow(key);
    else if (isScrolling)
      document
        .querySelector(`[data-igt="${CSS.escape(key)}"]`)
        ?.scrollIntoView({ block: "nearest" });
  });
});

const place = computed(() => `${route.value.file}\n${route.value.view}\n${wanted.value}`);
const here = computed(() => loaded.value?.among === recordings.value && sentence.value?.key);
let formerPlace = "";

// The sound stops when the user leaves its text.
effect(() => {
  const [own, key] = [place.value, here.value];
  untracked(() => {
    if (own !== formerPlace) silence();
    if (key) arrive();
    [formerPlace, followed] = [own, ""];
  });
});

/** The player waits at the start of the sentence that the user goes to, and a loop goes along. */
function arrive() {
  const [igt, now] = [sentence.value, playing.value];
  const own = igt && sentenceStretch(igt);
  if (!igt) return;
  if (now?.mode === "loop" && now.igt !== igt.key) {
    if (own) play({ file: igt.file, igt: igt.key, mode: "loop" });
    else stop();
  } else if (own && igt.key !== followed && !now) seek(own.start);
}

// What is playing ends where its edge has been moved to.
effect(() => {
  const [igt, now] = [sentence.value, playing.peek()];
  edges.value;
  if (igt && now?.igt === igt.key && now.file === igt.file && now.mode !== "on")
    untracked(() => setStretch(stretchOf(igt, now.item, now.mode)));
});
