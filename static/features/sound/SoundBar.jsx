// The recording under the text: its waveform and controls, or why it cannot be played.

import { mayEdit } from "../../server/account.js";
import { playing } from "../../state/playing.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { keyOf, perform } from "../../widgets/actions.js";
import { useAnswer } from "../../widgets/hooks.js";
import { showKey } from "../../widgets/keys.js";
import { silence } from "./listening.js";
import { loaded, open, position, speed } from "./player.js";
import { fileName, recordings, sentence } from "./recordings.js";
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
  const isTaken = Boolean(own && !isOpen && playing.value);
  const { failure } = useAnswer(
    () => (among && !isTaken ? open(among) : undefined),
    [among, isTaken],
  );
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
        <span class="quiet truncate" title={isOpen ? own.recording.name : undefined}>
          {isOpen && fileName(own.recording)}
        </span>
        <ActionButton id="loop-sentence" class="tool" label="Loop" />
        <ActionButton id="sound-speed" class="tool speed" label={`${speed.value}×`} />
        <ActionButton id="sound-farther" class="tool" label="−" />
        <ActionButton id="sound-closer" class="tool" label="+" />
      </div>
      {isOpen && <Video />}
    </section>
  );
}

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
