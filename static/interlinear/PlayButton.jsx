// Plays a sentence, or stops it. Draw it only for one that has a recording.

import { playing } from "../state/playing.js";
import { actions, perform } from "../widgets/actions.js";
import { useDerived } from "../widgets/hooks.js";

/** @param {{file: string, igt: string, tabIndex?: number, onPlay?: () => void}} props */
export function PlayButton({ file, igt, tabIndex, onPlay }) {
  const isPlaying = useDerived(
    () => playing.value?.file === file && playing.value.igt === igt,
    [file, igt],
  ).value;
  if (!actions.has("play")) return null;
  return (
    <button
      type="button"
      class="play"
      title="Play the sentence"
      aria-label="Play the sentence"
      aria-pressed={isPlaying}
      tabIndex={tabIndex}
      // The caret stays in its cell.
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => {
        event.stopPropagation();
        event.preventDefault();
        if (!isPlaying) onPlay?.();
        perform(isPlaying ? "stop" : "play", { file, igt });
      }}
    />
  );
}
