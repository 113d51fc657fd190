// The first entries of a lexicon that is about to be imported, and what will become of it.

import { currentFile } from "../../state/files.js";

/** @import {Preview} from "./requests.js" */

/** @param {NonNullable<Preview["lexicon"]> & {into: string, isAlone: boolean}} props */
export function Entries({ entries, into, isAlone }) {
  const present = into && currentFile.value?.lexicon?.name;
  const fate = present
    ? `What ${present} lacks is added to it.`
    : into
      ? `This becomes the lexicon of ${into}.`
      : "This becomes the lexicon of the new file, or joins the one that its language has.";
  return (
    <div class="first-entries">
      <p class="quiet">{fate}</p>
      {entries.slice(0, isAlone ? undefined : 3).map((runs, at) => (
        <p key={at}>
          {runs.map(([text, style], place) =>
            style === "homograph" ? (
              <sub key={place}>{text}</sub>
            ) : (
              <bdi key={place} data-style={style}>
                {text}
              </bdi>
            ),
          )}
        </p>
      ))}
    </div>
  );
}
