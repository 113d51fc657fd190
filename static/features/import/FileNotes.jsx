// What became of each file of a folder.

import { capitalize, count } from "../../text/wording.js";

/** @param {{notes: import("./requests.js").FileNote[]}} props */
export function FileNotes({ notes }) {
  const groups = Object.groupBy(notes, ({ outcome, detail }) =>
    outcome === "passed" && detail === "recordings" ? detail : outcome,
  );
  const { read = [], failed = [], passed = [], recordings = [] } = groups;
  const kinds = Object.entries(Object.groupBy(passed, ({ detail }) => detail));
  return (
    <>
      {failed.map(({ path, detail }) => (
        <p key={path} class="doubted">
          <bdi>{path}</bdi> is left out. {capitalize(detail)}.
        </p>
      ))}
      {read[0] && (
        <details>
          <summary>{count(read.length, "file")} read</summary>
          <ul>
            {read.map(({ path, detail, igts }) => (
              <li key={path}>
                <bdi>{path}</bdi> <span class="quiet">{`${detail}, ${count(igts, "IGT")}`}</span>
              </li>
            ))}
          </ul>
        </details>
      )}
      {recordings[0] && <p>{count(recordings.length, "recording")} will be copied too.</p>}
      {passed[0] && (
        <details>
          <summary>
            {count(passed.length, "file")} passed over: {kinds.map(([kind]) => kind).join(", ")}
          </summary>
          <ul>
            {kinds.map(([kind, own = []]) => (
              <li key={kind}>
                <span class="quiet">{capitalize(kind)}:</span>{" "}
                {own.map(({ path }) => path).join(", ")}
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
