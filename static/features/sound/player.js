// The one element that plays, and the stretch that it plays. Times are the text's, in milliseconds.

import { batch, effect, signal } from "@preact/signals";
import { address } from "../../server/http.js";
import { playing } from "../../state/playing.js";
import { stored } from "../../state/settings.js";
import { showError } from "../../widgets/messages.js";
import { fileName, whyNone } from "./recordings.js";

/** @import {Recording, Recordings} from "./recordings.js" */
/** @typedef {{start: number, end: number}} Stretch */

export const SPEEDS = [1, 0.75, 0.5];
const LOOP_PAUSE_MS = 400;
// Timers come late rather than early.
const NEAR_MS = 2;

export const speed = stored("speed", 1, "sessionStorage");
export const position = signal(0);
/** What the element holds. `end` is where it ends. */
export const loaded = signal(
  /** @type {{among: Recordings, recording: Recording, end: number, hasPicture: boolean} | null} */ (
    null
  ),
);

/** @type {HTMLVideoElement | undefined} */
let element;
/** @type {{among: Recordings, done: Promise<void>} | undefined} */
let loading;
/** @type {Stretch} */
let stretch = { start: 0, end: 0 };
let [timer, frame] = [0, 0];

/** It is made when first needed. */
export function media() {
  if (element) return element;
  const made = Object.assign(document.createElement("video"), {
    id: "player",
    preload: "metadata",
    playsInline: true,
    hidden: true,
  });
  element = document.body.appendChild(made);
  made.addEventListener("playing", watch);
  made.addEventListener("ended", () => playing.peek() && finish());
  // The system's own keys, and a headset, pause it too.
  made.addEventListener("pause", () => made.paused && !made.ended && !isResting && stop());
  made.addEventListener("error", () => {
    if (!loaded.peek()) return;
    if (playing.peek()) showError("The recording broke off. Play it again.");
    loading = undefined;
    stop();
  });
  effect(() => {
    made.playbackRate = made.defaultPlaybackRate = SPEEDS.includes(speed.value) ? speed.value : 1;
  });
  return made;
}

/** @param {Recording} recording */
export const addressOf = ({ id, stamp }) => address("recording", { id, stamp });

/** @param {Recording} recording @returns {Promise<boolean>} */
function canOpen(recording) {
  const own = media();
  own.src = addressOf(recording);
  return new Promise((resolve) => {
    own.onloadedmetadata = () => resolve(true);
    own.onerror = () => resolve(false);
  });
}

/** A camera's sound is worse than that of a recorder beside it. @param {Recordings} among */
async function openBest(among) {
  const inOrder = among.found.toSorted((a, b) => Number(a.is_video) - Number(b.is_video));
  for (const recording of inOrder) {
    if (!(await canOpen(recording))) continue;
    const { duration, videoWidth } = media();
    const length = Number.isFinite(duration) ? duration * 1000 : (recording.duration ?? Infinity);
    loaded.value = { among, recording, end: length - recording.origin, hasPicture: videoWidth > 0 };
    return;
  }
  const [first] = inOrder;
  if (!first) throw new Error(whyNone(among));
  const answer = await fetch(addressOf(first), { method: "HEAD" }).catch(() => null);
  if (!answer?.ok) throw new Error(`${fileName(first)} cannot be fetched from the server.`);
  const format = first.is_video ? "MP4 (H.264 and AAC) or WAV" : "WAV (16-bit PCM) or MP3";
  throw new Error(
    `This browser cannot play ${fileName(first)}. Convert it to ${format}, under the same name.`,
  );
}

/** Get ready to play. Throws what the user should be told. @param {Recordings} among */
export function open(among) {
  if (loading?.among === among) return loading.done;
  stop();
  batch(() => {
    loaded.value = null;
    position.value = 0;
  });
  const own = { among, done: openBest(among) };
  own.done.catch(() => {
    if (loading === own) loading = undefined;
  });
  loading = own;
  return own.done;
}

const now = () => media().currentTime * 1000 - (loaded.peek()?.recording.origin ?? 0);

/** @param {number} time */
export function seek(time) {
  media().currentTime = Math.max(0, time + (loaded.peek()?.recording.origin ?? 0)) / 1000;
  position.value = time;
}

/** Between two rounds of a loop. */
let isResting = false;

/** Play part of what is open. @param {import("../../state/playing.js").Playing} what @param {Stretch} own */
export function start(what, own) {
  stretch = own;
  batch(() => {
    playing.value = what;
    begin();
  });
}

function begin() {
  clearTimeout(timer);
  isResting = false;
  seek(stretch.start);
  media()
    .play()
    .then(watch, (error) => {
      if (error.name === "AbortError") return;
      stop();
      showError(`The browser will not play: ${error.message}`);
    });
}

/** Move the ends of what is playing. @param {Stretch} own */
export function setStretch(own) {
  stretch = own;
  watch();
}

/** The element tells its time only four times a second, and has no way to stop by itself. */
function watch() {
  if (!playing.peek() || media().paused) return;
  clearTimeout(timer);
  cancelAnimationFrame(frame);
  const left = (stretch.end - now()) / media().playbackRate;
  if (left <= NEAR_MS) {
    finish();
    return;
  }
  timer = setTimeout(watch, Math.min(left - NEAR_MS, 100));
  frame = requestAnimationFrame(watch);
  position.value = now();
}

function finish() {
  if (playing.peek()?.mode === "loop") {
    isResting = true;
    media().pause();
    clearTimeout(timer);
    timer = setTimeout(begin, LOOP_PAUSE_MS);
  } else stop();
  position.value = Math.min(stretch.end, loaded.peek()?.end ?? 0);
}

export function stop() {
  if (!playing.peek()) return;
  clearTimeout(timer);
  isResting = false;
  element?.pause();
  playing.value = null;
}
