// Playing, the waveform, and a sentence's edges.

import { onIgt, onReadable, planned } from "../../state/action-context.js";
import { playing } from "../../state/playing.js";
import { selectedTier, selection, typing } from "../../state/selection.js";
import { toggle } from "../../state/toggle.js";
import { register, registerHidden, registerReadOnly } from "../../widgets/actions.js";
import { IS_MAC } from "../../widgets/keys.js";
import { bringAlong } from "./bringing.js";
import { askForUpload, chooseRecording } from "./choosing.js";
import { edges, NUDGE_MS, nudge } from "./edges.js";
import { play, silence } from "./listening.js";
import { loaded, position, SPEEDS, speed } from "./player.js";
import { recordings } from "./recordings.js";
import { askForRecordings, startTexts } from "./starting.js";
import { timedItem } from "./stretches.js";
import { cut, discard, join, typeNext } from "./transcribing.js";
import { otherVideo, showsVideo } from "./Video.jsx";
import { viewport, zoom } from "./viewport.js";

/** @import {Playing} from "../../state/playing.js" */
/** @import {Igt} from "../../state/igt.js" */

const NO_RECORDING = "This text has no recording.";

/** A Mac keeps ⌘ Space for itself, and input methods may take Ctrl Space. @param {string} space @param {string} letter */
const spaceOr = (space, letter) => (IS_MAC ? [letter] : [space, letter]);

const isShown = () => Boolean(loaded.value) && loaded.value?.among === recordings.value;

/** Its key also stops it. @param {Igt} igt @param {Playing["mode"]} mode @param {string} [item] */
function playOrStop({ file, key, view }, mode, item) {
  if (!view.sound?.links) return false;
  return () => {
    const now = playing.peek();
    if (now?.mode === mode && (mode === "on" || (now.igt === key && now.item === item))) silence();
    else play({ file, igt: key, item, mode });
  };
}

/** @param {number} factor */
function zoomAround(factor) {
  const [own, time] = [edges.peek(), position.peek()];
  const isAtEdge = own && !playing.peek() && (time === own.start || time === own.end);
  zoom(factor, isAtEdge ? (own.start + own.end) / 2 : time);
}

registerHidden({ id: "play", run: play });
registerHidden({ id: "start-texts", run: startTexts });
registerHidden({
  id: "type-next",
  ...onIgt(
    (igt) => selectedTier.value?.role === "phrases" && igt.isUntyped && (() => typeNext(igt)),
  ),
});
registerHidden({ id: "stop", run: silence });
registerHidden({ id: "bring-recordings", run: bringAlong });

registerReadOnly("Sound", [
  {
    id: "play-sentence",
    label: "Play the sentence",
    keys: spaceOr("Mod+Space", "Alt+P"),
    whyNot: NO_RECORDING,
    ...onIgt((igt) => playOrStop(igt, "once")),
  },
  {
    id: "loop-sentence",
    label: "Loop the sentence",
    keys: spaceOr("Mod+Shift+Space", "Alt+L"),
    whyNot: NO_RECORDING,
    isOn: () => playing.value?.mode === "loop",
    ...onIgt((igt) => playOrStop(igt, "loop")),
  },
  {
    id: "play-word",
    label: "Play the word",
    keys: ["Alt+Shift+P"],
    whyNot: "Go to a word that has times of its own first.",
    ...onIgt((igt) => {
      const word = timedItem(igt, selection.value.item ?? selection.value.target ?? "");
      return word && playOrStop(igt, "once", word.key);
    }),
  },
  {
    id: "play-on",
    label: "Play the text from here",
    keys: ["Alt+G"],
    whyNot: NO_RECORDING,
    ...onIgt((igt) => playOrStop(igt, "on")),
  },
  {
    id: "sound-speed",
    label: "Change the speed of playing",
    keys: ["Alt+S"],
    whyNot: NO_RECORDING,
    when: isShown,
    run: () => {
      speed.value = SPEEDS[SPEEDS.indexOf(speed.peek()) + 1] ?? 1;
    },
  },
  {
    id: "sound-closer",
    label: "Zoom in on the waveform",
    keys: ["Alt+I"],
    when: isShown,
    run: () => zoomAround(2),
  },
  {
    id: "sound-farther",
    label: "Zoom out of the waveform",
    keys: ["Alt+O"],
    when: () => isShown() && viewport.value.length < viewport.value.whole,
    run: () => zoomAround(1 / 2),
  },
  {
    id: "show-video",
    label: "Show the video",
    when: () => isShown() && (loaded.value?.hasPicture || otherVideo()),
    isOn: () => showsVideo.value,
    run: () => toggle(showsVideo),
  },
]);

/** @type {[import("./edges.js").Edge, string, number, string][]} */
const NUDGES = [
  ["start", "earlier", -NUDGE_MS, "Alt+J"],
  ["start", "later", NUDGE_MS, "Alt+K"],
  ["end", "earlier", -NUDGE_MS, "Alt+Shift+J"],
  ["end", "later", NUDGE_MS, "Alt+Shift+K"],
];

register("Sound", [
  ...NUDGES.map(([edge, way, by, key]) => ({
    id: `${edge}-${way}`,
    label: `Make the sentence ${edge} ${way}`,
    keys: [key],
    whyNot: "This sentence has no times. Drag over the waveform to give it some.",
    ...planned(() => edges.value && (() => nudge(edge, by))),
  })),
  {
    id: "join-stretch",
    label: "Join {the sentence} to the next stretch",
    keys: ["Alt+M"],
    whyNot: "This needs a sentence with times, and another after it in its text.",
    ...onIgt((igt) => {
      const { text } = igt.view;
      return igt.isTimed && text && text.number < text.count && (() => join(igt));
    }),
  },
  {
    id: "cut-stretch",
    label: "Cut {the sentence} at the playhead",
    also: "split",
    keys: ["Alt+X"],
    whyNot: "Play the sentence, and cut while the playhead is inside it.",
    ...onIgt((igt) => {
      const [own, time] = [edges.value, Math.round(position.peek())];
      return igt.isTimed && own && own.start < time && time < own.end && (() => cut(igt));
    }),
  },
  {
    id: "delete-stretch",
    label: "Delete the empty stretch",
    keys: ["Alt+R"],
    whyNot: "This key deletes only a stretch of a recording in which nothing is typed.",
    ...onIgt((igt) => igt.isUntyped && !typing.value && (() => discard(igt))),
  },
  { id: "transcribe", label: "Transcribe a recording…", run: askForRecordings },
  { id: "choose-recording", label: "Choose the text’s recording…", ...onReadable(chooseRecording) },
  { id: "upload-recording", label: "Upload the text’s recording…", ...onReadable(askForUpload) },
]);
