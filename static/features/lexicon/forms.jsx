// The dialogs of the lexicon: a new entry or example, a merge, and the split of a sense.

import { signal, useSignal } from "@preact/signals";
import { useState } from "preact/hooks";
import { InSentence } from "../../interlinear/Occurrence.jsx";
import { get } from "../../server/http.js";
import { toggleIn } from "../../state/toggle.js";
import { count, quote } from "../../text/wording.js";
import { choose } from "../../widgets/Chooser.jsx";
import { Checkbox, Field } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { holdKeys } from "../../widgets/held-keys.js";
import { useAnswer } from "../../widgets/hooks.js";
import { change, changeWithTexts, focusField } from "./changes.js";
import { ask } from "./listing.js";
import { occurrencesOf } from "./Occurrences.jsx";
import { place } from "./shown.js";

/** @import {Row, Sense} from "./shown.js" */

const MOST_OCCURRENCES = 500;

/** @param {Row} row */
export const nameOf = ({ headword, homograph }) => `${headword}${homograph ? ` ${homograph}` : ""}`;

/** @param {{form: string}} props */
export function NewEntry({ form: begun }) {
  const [[form, gloss], setTexts] = useState([begun, ""]);
  function submit() {
    if (!form.trim()) throw new Error("An entry needs a form.");
    const added = change({ op: "add_entry", form, gloss }).then((result) => {
      if (!result?.entry) return;
      ask({ text: "", kind: "" });
      focusField(result.entry, gloss ? "definitions" : "glosses");
    });
    holdKeys(added);
  }
  return (
    <Form title="New entry" verb="Add" submit={submit}>
      <Field
        label="Form"
        hint="with a hyphen for an affix, as in -lar"
        value={form}
        onChange={(text) => setTexts([text, gloss])}
      />
      <Field label="Gloss" value={gloss} onChange={(text) => setTexts([form, text])} />
    </Form>
  );
}

/** @param {{entry: string, sense: Sense}} props */
export function NewExample({ entry, sense }) {
  const [[text, translation], setTexts] = useState(["", ""]);
  function submit() {
    if (!text.trim()) throw new Error("An example needs a sentence.");
    change({ op: "add_example", entry, sense: sense.name, text, translation });
  }
  return (
    <Form title="New example" verb="Add" submit={submit}>
      <Field label="Sentence" value={text} onChange={(typed) => setTexts([typed, translation])} />
      <Field
        label="Translation"
        value={translation}
        onChange={(typed) => setTexts([text, typed])}
      />
    </Form>
  );
}

/** @param {{one: Row, other: Row}} props */
function MergeEntries({ one, other }) {
  const [kept, setKept] = useState(one.count > other.count ? one : other);
  const [keepsForm, setKeepsForm] = useState(true);
  const gone = kept === one ? other : one;
  function submit() {
    const command = { op: "merge_entries", entry: gone.key, into: kept.key, keep_form: keepsForm };
    changeWithTexts(command, `Change ${quote(gone.headword)} to ${quote(kept.headword)}`);
  }
  return (
    <Form title="Merge two entries" verb="Merge" submit={submit}>
      <p class="quiet">The entry that stays gets the senses, examples and notes of both.</p>
      {[one, other].map((row) => (
        <label key={row.key} class="checkbox">
          <input type="radio" name="kept" checked={row === kept} onChange={() => setKept(row)} />
          Keep {quote(nameOf(row))}
          <span class="quiet truncate">
            {row.meaning} · {count(row.count, "occurrence")}
          </span>
        </label>
      ))}
      {gone.headword !== kept.headword && (
        <Checkbox
          label={`${quote(gone.headword)} becomes an allomorph`}
          checked={keepsForm}
          onChange={setKeepsForm}
        />
      )}
    </Form>
  );
}

/** @param {{entry: string, sense: Sense, at: number}} props */
export function SplitSense({ entry, sense, at }) {
  const [gloss, setGloss] = useState("");
  const { answer } = useAnswer(() => occurrencesOf({ entry, sense: at }, MOST_OCCURRENCES), []);
  const ticked = useSignal(/** @type {import("./Occurrences.jsx").Occurrence[]} */ ([]));
  function submit() {
    if (!gloss.trim()) throw new Error("The new sense needs a gloss.");
    const occurrences = ticked.value.map(({ file, igt, line }) => [file, igt, line.item]);
    change({ op: "split_sense", entry, sense: sense.name, gloss, occurrences });
  }
  return (
    <Form
      title={`Split the sense ${quote(sense.gloss)}`}
      verb="Split"
      class="with-occurrences"
      submit={submit}
    >
      <Field label="Gloss of the new sense" value={gloss} onChange={setGloss} />
      {sense.count > 0 && <p class="quiet">Tick the occurrences that are to get it.</p>}
      <ul class="occurrences">
        {answer?.occurrences.map((one, n) => (
          <li key={n}>
            <label>
              <input
                type="checkbox"
                checked={ticked.value.includes(one)}
                onChange={() => toggleIn(ticked, one)}
              />
              <InSentence line={one.line} words={8} />
              <span class="quiet">{one.source}</span>
            </label>
          </li>
        ))}
      </ul>
    </Form>
  );
}

/**
 * A list whose options the server finds.
 * @param {string} title @param {(text: string) => Promise<import("../../widgets/Chooser.jsx").Option[]>} find
 */
export function chooseFound(title, find) {
  const found = signal(/** @type {import("../../widgets/Chooser.jsx").Option[]} */ ([]));
  /** @type {string | undefined} */
  let asked;
  choose(title, [], (text) => {
    if (text !== asked) {
      asked = text;
      const request = find(text).then((options) => {
        if (text === asked) found.value = options;
      });
      holdKeys(request.catch(() => null));
    }
    return found.value;
  });
}

/** At first, those like `own` are offered. @param {string} title @param {Row} own @param {(row: Row) => unknown} then */
export const chooseEntry = (title, own, then) =>
  chooseFound(title, async (text) => {
    const like = own.is_lacking ? (own.meaning.split(";")[0] ?? "") : own.headword;
    const query = { ...place.peek(), text: text || like, kind: "entries", count: 40 };
    /** @type {Row[]} */
    const rows = (await get("lexicon", query)).rows;
    return rows
      .filter(({ key, is_lacking }) => key !== own.key && !is_lacking)
      .map((row) => ({
        label: nameOf(row),
        gloss: row.meaning,
        detail: row.word_class,
        run: () => then(row),
      }));
  });

/** @param {Row} one @param {Row} other */
export const mergeEntries = (one, other) => openDialog(<MergeEntries {...{ one, other }} />);

/** @param {string} entry @param {Sense} sense @param {Sense} into */
export const mergeSenses = (entry, sense, into) =>
  changeWithTexts(
    { op: "merge_senses", entry, sense: sense.name, into: into.name },
    `Merge ${quote(sense.gloss)} into ${quote(into.gloss)}`,
  );
