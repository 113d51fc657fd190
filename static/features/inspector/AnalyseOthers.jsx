// The preview of giving a word's other occurrences its analysis.

import { useSignal } from "@preact/signals";
import { Analysis, InSentence } from "../../interlinear/Occurrence.jsx";
import { get } from "../../server/http.js";
import { startJob } from "../../state/jobs.js";
import { allSent } from "../../state/outbox.js";
import { toggleIn } from "../../state/toggle.js";
import { count, numeral, quote } from "../../text/wording.js";
import { Checkbox } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { notice } from "../../widgets/messages.js";

/**
 * @typedef {import("./selected-word.js").Analysis} Entered
 * @typedef {Entered & {line: import("./selected-word.js").Line}} Other
 * @typedef {{total: number, igts: string[], shown: Other[]}} Others
 * @typedef {Entered & {text: string, lacking: Others, otherwise: Others}} Preview
 * @typedef {{file: string, igt: string, word: string}} Place
 */

/** @param {Place} place */
export async function previewOthers(place) {
  await allSent();
  /** @type {Preview} */
  const preview = await get("word/others", place);
  if (preview.lacking.total + preview.otherwise.total) {
    openDialog(<AnalyseOthers {...{ place, preview }} />);
  } else {
    notice.value = { text: `No other ${quote(preview.text)} in this file lacks this analysis.` };
  }
}

/** @param {Other} other */
const placeOf = ({ line }) => [line.igt, line.item];

/** @param {{place: Place, preview: Preview}} props */
function AnalyseOthers({ place, preview: { text, lacking, otherwise, ...analysis } }) {
  const unticked = useSignal(/** @type {Other[]} */ ([]));
  const overwrites = useSignal(false);
  const skipped = lacking.shown.filter((other) => unticked.value.includes(other));
  // What a person has entered is replaced only where the user has seen it.
  const replaced = otherwise.shown.filter(
    (other) => overwrites.value && !unticked.value.includes(other),
  );
  const total = lacking.total - skipped.length + replaced.length;

  function submit() {
    if (!total) throw new Error("No occurrence is ticked.");
    const command = {
      op: "analyse_others",
      like: [place.igt, place.word],
      igts: [...lacking.igts, ...replaced.map(({ line }) => line.igt)],
      skip: skipped.map(placeOf),
      overwrite: replaced.map(placeOf),
    };
    startJob(command, place.file);
  }
  return (
    <Form
      title={`Analyse the other occurrences of ${quote(text)}`}
      verb={`Analyse ${count(total, "word")}`}
      class="with-occurrences"
      submit={submit}
    >
      <p>
        As <Analysis {...analysis} />
      </p>
      {lacking.total > 0 ? (
        <List others={lacking} unticked={unticked} rest="are analysed too" />
      ) : (
        <p class="quiet">All of them have an analysis.</p>
      )}
      {otherwise.total > 0 && (
        <Checkbox
          label={`Also replace the ${otherwise.total > 1 ? numeral(otherwise.total) : "one"} analysed otherwise`}
          checked={overwrites.value}
          onChange={(on) => {
            overwrites.value = on;
          }}
        />
      )}
      {overwrites.value && <List others={otherwise} unticked={unticked} rest="stay as they are" />}
    </Form>
  );
}

/** @param {{others: Others, unticked: {value: Other[]}, rest: string}} props */
function List({ others: { shown, total }, unticked, rest }) {
  return (
    <ul class="occurrences">
      {shown.map((other, at) => (
        <li key={at}>
          <label>
            <input
              type="checkbox"
              checked={!unticked.value.includes(other)}
              onChange={() => toggleIn(unticked, other)}
            />
            <InSentence line={other.line} words={6} />
            {(other.division || other.gloss) && <Analysis {...other} />}
            <span class="quiet">{other.line.igt}</span>
          </label>
        </li>
      ))}
      {total > shown.length && (
        <li class="quiet">
          The {numeral(total - shown.length)} that are not listed {rest}.
        </li>
      )}
    </ul>
  );
}
