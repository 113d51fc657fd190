// Where a sense or a gloss occurs in the texts.

import { useState } from "preact/hooks";
import { InSentence } from "../../interlinear/Occurrence.jsx";
import { PlayButton } from "../../interlinear/PlayButton.jsx";
import { mayEdit } from "../../server/account.js";
import { get } from "../../server/http.js";
import { files, isOfTexts } from "../../state/files.js";
import { link } from "../../state/route.js";
import { requestFocus } from "../../state/selection.js";
import { numeral } from "../../text/wording.js";
import { Button } from "../../widgets/controls.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import { keyName } from "../../widgets/keys.js";
import { change } from "./changes.js";
import { place, stamp } from "./shown.js";

/**
 * @typedef {import("./shown.js").Sentence & {line: import("../../server/types.js").Line, source: string}} Occurrence
 * @typedef {{total: number, occurrences: Occurrence[]}} Answer
 */

const FIRST = 3;
const MORE = 50;

/** @param {Record<string, string | number>} of @param {number} count @returns {Promise<Answer>} */
export const occurrencesOf = (of, count) =>
  get("lexicon/occurrences", { ...place.peek(), ...of, count });

/** @param {import("./shown.js").Sentence} sentence */
export function linkToSentence({ file, igt }) {
  const state = files.value?.open.find(({ name }) => name === file);
  return link({ file, igt, view: isOfTexts(state) ? "text" : undefined });
}

/** `of` is an entry with the place of its sense, or a form with a gloss. @param {{of: Record<string, string | number>, entry?: string, sense?: import("./shown.js").Sense}} props */
export function Occurrences({ of, entry, sense }) {
  const [most, setMost] = useState(FIRST);
  const { answer } = useAnswer(
    () => occurrencesOf(of, most),
    [JSON.stringify(of), most, stamp.value],
  );
  if (!answer?.total) return null;
  const rest = answer.total - most;
  /** @param {Occurrence} occurrence */
  const use = ({ file, igt }) =>
    change({ op: "add_example", entry, sense: sense?.name, file, igt });
  /** @param {Occurrence} one */
  const isUsable = ({ file, igt }) =>
    mayEdit.value &&
    sense?.examples.every(({ sentence }) => sentence?.file !== file || sentence.igt !== igt);
  return (
    <div class="uses">
      <ul aria-label="In the texts">
        {answer.occurrences.map((one) => (
          <li key={`${one.file} ${one.igt} ${one.line.item}`}>
            <span class="listen">
              {one.has_sound && <PlayButton file={one.file} igt={one.igt} />}
            </span>
            <a
              href={linkToSentence(one)}
              onClick={() => requestFocus({ igt: one.igt, item: one.line.item })}
              onKeyDown={(event) => keyName(event) === "E" && isUsable(one) && use(one)}
            >
              <InSentence line={one.line} words={7} />
            </a>
            <span class="source">
              <bdi class="quiet truncate">{one.source}</bdi>
              {isUsable(one) && (
                <Button
                  class="link"
                  label="Use as example"
                  title="Use as example (E)"
                  onClick={() => use(one)}
                />
              )}
            </span>
          </li>
        ))}
      </ul>
      {rest > 0 && (
        <Button
          class="link"
          label={rest > MORE ? `${MORE} more of ${numeral(answer.total)}` : `${rest} more`}
          onClick={() => setMost(most + MORE)}
        />
      )}{" "}
      {most > FIRST && <Button class="link" label="Fewer" onClick={() => setMost(FIRST)} />}
    </div>
  );
}
