// Search, with the hits aligned in one column, and replace with a preview.

import "./concordance.css";
import { useLayoutEffect } from "preact/hooks";
import { link } from "../../state/route.js";
import { focusRequest } from "../../state/selection.js";
import { KINDS } from "../../text/names.js";
import { count } from "../../text/wording.js";
import { Checkbox, Field, Select } from "../../widgets/Dialog.jsx";
import { Page } from "../../widgets/Page.jsx";
import {
  form,
  more,
  replaceAll,
  results,
  search,
  stop,
  undoableIn,
  undoReplacing,
  unticked,
} from "./search.js";

/** @import {Form, Line, Results} from "./search.js" */

const MODES = { word: "Whole word", substring: "Any part", pattern: "Pattern" };
const TYPING_MS = 250;

let timer = 0;

/** @param {Partial<Form>} changes */
function change(changes) {
  form.value = { ...form.value, ...changes };
  clearTimeout(timer);
  timer = setTimeout(search, TYPING_MS);
}

/** @param {{file: import("../../server/types.js").FileState}} props */
export function Concordance({ file }) {
  useLayoutEffect(
    () => /** @type {HTMLInputElement | null} */ (document.querySelector("#query"))?.select(),
    [],
  );
  const found = results.value;
  return (
    <Page title="Concordance" file={file} failure={found?.failure}>
      <SearchForm />
      <div class="buttons">
        {found && !found.failure && <HitCount found={found} />}
        {undoableIn.value.length > 0 && (
          <button type="button" class="button" onClick={undoReplacing}>
            Undo the replacing in {count(undoableIn.value.length, "file")}
          </button>
        )}
      </div>
      {found ? (
        <table class="concordance">
          <tbody>
            {found.lines.map((line, at) => (
              <Hit
                key={at}
                line={line}
                isPreview={found.asked.replacement !== null}
                isElsewhere={line.file !== file.name}
              />
            ))}
          </tbody>
        </table>
      ) : (
        <p class="quiet">
          Type a word, a morpheme or a gloss. Add conditions to find, say, the morphemes glossed PST
          in words whose class is VERB.
        </p>
      )}
      {found?.rest[0] && (
        <div class="buttons">
          <button type="button" class="button" onClick={found.isBusy ? stop : more}>
            {found.isBusy ? "Stop" : "Show more"}
          </button>
        </div>
      )}
    </Page>
  );
}

function SearchForm() {
  const { text, tier, mode, ignore_case, ignore_accents, where, everywhere, replacement } =
    form.value;
  return (
    <form
      class="search"
      onSubmit={(event) => {
        event.preventDefault();
        clearTimeout(timer);
        search();
      }}
    >
      <div class="terms">
        <Field id="query" label="Find" value={text} onChange={(text) => change({ text })} />
        <Select
          label="In"
          options={{ "": "Any row", ...KINDS }}
          value={tier}
          onChange={(tier) => change({ tier })}
        />
        <Select label="As" options={MODES} value={mode} onChange={(mode) => change({ mode })} />
        <button type="submit" class="button">
          Search
        </button>
      </div>
      {where.map((term, at) => (
        <div key={at} class="terms">
          <Field
            label="And with"
            value={term.text}
            onChange={(text) => change({ where: where.with(at, { ...term, text }) })}
          />
          <Select
            label="In its"
            options={{ ...KINDS, annotated: "Item just above" }}
            value={term.tier}
            onChange={(tier) => change({ where: where.with(at, { ...term, tier }) })}
          />
          <button
            type="button"
            class="link"
            onClick={() => change({ where: where.toSpliced(at, 1) })}
          >
            Remove
          </button>
        </div>
      ))}
      {replacement !== null && (
        <div class="terms">
          <Field
            label="Replace with"
            hint={mode === "pattern" ? "\\1 is the first group" : ""}
            value={replacement}
            onChange={(replacement) => change({ replacement })}
          />
        </div>
      )}
      <div class="buttons">
        <Checkbox
          label="Ignore case"
          checked={ignore_case}
          onChange={(ignore_case) => change({ ignore_case })}
        />
        <Checkbox
          label="Ignore accents"
          checked={ignore_accents}
          onChange={(ignore_accents) => change({ ignore_accents })}
        />
        <Checkbox
          label="All open files"
          checked={everywhere}
          onChange={(everywhere) => change({ everywhere })}
        />
        <Checkbox
          label="Replace"
          checked={replacement !== null}
          onChange={(on) => change({ replacement: on ? "" : null })}
        />
        <button
          type="button"
          class="link"
          onClick={() => change({ where: [...where, { tier: "glosses", text: "" }] })}
        >
          + Add a condition
        </button>
      </div>
    </form>
  );
}

/** @param {{found: Results}} props */
function HitCount({ found: { lines, rest, isBusy, asked } }) {
  const hits = count(lines.length, "hit");
  const ticked = lines.filter((line) => !unticked.value.includes(line));
  const names = [...new Set([...ticked, ...rest].map(({ file }) => file))];
  const scope = names.length > 1 ? ` in ${count(names.length, "file")}` : "";
  return (
    <>
      <span role="status">
        {isBusy ? `Searching… ${hits}` : rest.length ? `The first ${hits}` : hits}
      </span>
      {asked.replacement !== null && lines.length > 0 && (
        <button
          type="button"
          class="button primary"
          disabled={asked !== form.value || isBusy || !(ticked.length || rest.length)}
          onClick={replaceAll}
        >
          {rest.length
            ? `Replace these ${ticked.length} and all further hits`
            : `Replace ${count(ticked.length, "hit")}`}
          {scope}
        </button>
      )}
    </>
  );
}

const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** @param {{line: Line, isPreview: boolean, isElsewhere: boolean}} props */
function Hit({ line, isPreview, isElsewhere }) {
  const { file, igt, item, label, before, hit, after, replacement, note, translation } = line;
  const isTicked = !unticked.value.includes(line);
  const toggle = () => {
    unticked.value = isTicked
      ? [...unticked.value, line]
      : unticked.value.filter((other) => other !== line);
  };
  const focus = () => {
    focusRequest.value = { igt, item };
  };
  const isRtl = RIGHT_TO_LEFT.test(hit + before + after);
  return (
    <tr>
      <td class="place">
        <div class="buttons">
          {isPreview && (
            <input
              type="checkbox"
              aria-label={`Replace in ${igt}`}
              checked={isTicked}
              onChange={toggle}
            />
          )}
          <a href={link({ file, igt })} title={`${file}, ${igt}`} onClick={focus}>
            {igt}
          </a>
        </div>
        <span class="quiet">{isElsewhere ? `${file} · ${label}` : label}</span>
      </td>
      <td>
        <div class="aligned" dir={isRtl ? "rtl" : "ltr"}>
          <span class="before">
            <bdi>{before}</bdi>
          </span>
          <span class="rest">
            {isPreview && isTicked ? (
              <>
                <del>{hit}</del>
                <ins>{replacement}</ins>
              </>
            ) : (
              <mark>{hit}</mark>
            )}
            {after}
          </span>
        </div>
        <div class="aligned quiet">
          <bdi class="translation">{translation}</bdi>
          <bdi class="rest">{note}</bdi>
        </div>
      </td>
    </tr>
  );
}
