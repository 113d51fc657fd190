// An analysis of a word, and the word in its sentence.

import { labelRuns } from "../text/labels.js";
import "./occurrence.css";

/** With its labels in small capitals. @param {{text: string}} props */
export const Gloss = ({ text }) => (
  <bdi>
    {labelRuns(text).map((run) => (run.isLabel ? <span class="label">{run.text}</span> : run.text))}
  </bdi>
);

/** @param {{division: string, gloss: string}} props */
export function Analysis({ division, gloss }) {
  return (
    <span class="analysis">
      {division && <bdi>{division}</bdi>}{" "}
      {gloss ? <Gloss text={gloss} /> : <span class="quiet">no glosses</span>}
    </span>
  );
}

/** Some words on either side, and the translation. @param {{line: import("../server/types.js").Line, words: number}} props */
export function InSentence({ line: { before, hit, after, translation }, words }) {
  const left = before.match(new RegExp(`(?:\\S+\\s+){0,${words}}\\S*$`))?.[0] ?? "";
  const right = after.match(new RegExp(`^\\S*(?:\\s+\\S+){0,${words}}`))?.[0] ?? "";
  return (
    <span class="in-sentence">
      <span dir="auto">
        {left.length < before.trimStart().length && "… "}
        {left}
        <mark>{hit}</mark>
        {right}
        {right.length < after.trimEnd().length && " …"}
      </span>
      {translation && (
        <span dir="auto" class="quiet">
          {translation}
        </span>
      )}
    </span>
  );
}
