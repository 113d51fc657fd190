// The recording under the text: its waveform and controls, or why it cannot be played.

import { mayEdit } from "../../server/account.js";
import { playing } from "../../state/playing.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { actions, isAvailable, keyOf, perform } from "../../widgets/actions.js";
import { useAnswer, useWindowEvent } from "../../widgets/hooks.js";
import { showKey } from "../../widgets/keys.js";
import { isStarting, silence } from "./listening.js";
import { loaded, open, position, speed } from "./player.js";
import { fileName, lookAgain, recordings, sentence } from "./recordings.js";
import { clock } from "./stretches.js";
import { timeline } from "./timeline.js";
import { Video } from "./Video.jsx";
import { Waveform } from "./Waveform.jsx";
import "./sound.css";

export const SoundBar = () => (sentence.value ? <Bar /> : null);

function Bar() {
  const [among, own] = [recordings.value, loaded.value];
  const isOpen = own && own.among === among;
  // Playing a sentence of another text opens its recording, and this one comes back afterwards.
  const isTaken = !isOpen && Boolean(playing.value || isStarting.value);
  const { failure } = useAnswer(
    () => (among && !isTaken ? open(among) : undefined),
    [among, isTaken],
  );
  // The user may have been away to put the recording in its place, or to convert it.
  useWindowEvent("focus", ({ target }) => target === window && lookAgain());
  if (failure && !isOpen) return <Trouble message={failure} />;
  const drawn = among?.found.find(({ duration }) => duration !== null) ?? own?.recording;
  return (
    <section class="sound" aria-label="Recording">
      <div class="transport">
        <PlayOrPause />
        <Clock />
      </div>
      {isOpen && drawn ? (
        <Waveform recording={drawn} end={endOf(own.end)} />
      ) : (
        <div class="track" />
      )}
      <div class="sound-tools">
        <span class="quiet truncate" title={isOpen ? about(own) : undefined}>
          {isOpen && fileName(own.recording)}
          {isOpen && among.missing[0] && `, without ${among.missing[0].name}`}
        </span>
        {isAvailable(actions.get("show-video")) && (
          <ActionButton id="show-video" class="tool" label="Video" />
        )}
        <ActionButton id="loop-sentence" class="tool" label="Loop" />
        <ActionButton id="sound-speed" class="tool speed" label={`${speed.value}×`} />
        <ActionButton id="sound-farther" class="tool" label="−" />
        <ActionButton id="sound-closer" class="tool" label="+" />
      </div>
      {isOpen && <Video />}
    </section>
  );
}

/** @param {NonNullable<typeof loaded.value>} open */
const about = ({ recording, among }) =>
  [recording.name, ...among.missing.map(({ name }) => `${name} is missing.`)].join("\n");

/** A browser's own recording does not say how long it is. @param {number} end */
const endOf = (end) =>
  Number.isFinite(end) ? Math.max(1, end) : (timeline.value.at(-1)?.end ?? 0) + 60_000;

function PlayOrPause() {
  const label = playing.value ? "Pause" : "Play the text from here";
  return (
    <button
      type="button"
      class={`button play-on${playing.value ? " pause" : ""}`}
      aria-label={label}
      title={`${label} (${showKey(keyOf("play-on"))})`}
      onClick={() => (playing.peek() ? silence() : perform("play-on"))}
    />
  );
}

const Clock = () => <span class="clock quiet">{clock(position.value)}</span>;

/** @param {{message: string}} props */
function Trouble({ message }) {
  return (
    <section class="sound trouble" aria-label="Recording">
      <p class="quiet" role="status">
        {message}
      </p>
      {mayEdit.value && <ActionButton id="choose-recording" class="link" label="Choose…" />}
      {mayEdit.value && <ActionButton id="upload-recording" class="link" label="Upload…" />}
    </section>
  );
}
