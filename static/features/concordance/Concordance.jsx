// Search, with the hits aligned in one column, and replace with a preview.

import { useLayoutEffect, useState } from "preact/hooks";
import { PlayButton } from "../../interlinear/PlayButton.jsx";
import { link } from "../../state/route.js";
import { requestFocus } from "../../state/selection.js";
import { toggleIn } from "../../state/toggle.js";
import { KINDS } from "../../text/names.js";
import { count, numeral } from "../../text/wording.js";
import { Button, Checkbox, Field, Select } from "../../widgets/controls.jsx";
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
import { ORDERS, order, useSorted } from "./sorting.js";
import "./concordance.css";

/** @import {Form, Line, Results} from "./search.js" */

const MODES = {
  word: "Whole word",
  whole: "Whole cell",
  substring: "Any part",
  pattern: "Pattern",
};
const SWITCHES = /** @type {const} */ ([
  ["ignore_case", "Ignore case"],
  ["ignore_accents", "Ignore accents"],
  ["everywhere", "All open files"],
]);
const TYPING_MS = 250;
const PAGE = 100;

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
  const { lines, failure } = useSorted(found, file.name);
  const [shown, setShown] = useState(PAGE);
  useLayoutEffect(() => setShown(PAGE), [found?.asked, order.value]);
  return (
    <Page title="Concordance" file={file} failure={found?.failure ?? failure}>
      <SearchForm />
      <div class="buttons">
        {found && !found.failure && <HitCount found={found} />}
        {undoableIn.value.length > 0 && (
          <Button onClick={undoReplacing}>
            Undo the replacing in {count(undoableIn.value.length, "file")}
          </Button>
        )}
      </div>
      {found ? (
        <table class="concordance">
          <tbody>
            {lines.slice(0, shown).map((line, at) => (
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
      {lines.length > shown && (
        <div class="buttons">
          <Button label="Show more" onClick={() => setShown(2 * shown)} />
          <span class="quiet">
            {numeral(shown)} of {numeral(lines.length)} are shown
          </span>
        </div>
      )}
    </Page>
  );
}

function SearchForm() {
  const { text, tier, mode, where, replacement } = form.value;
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
        <Select
          label="Sort by"
          options={ORDERS}
          value={order.value}
          onChange={(side) => {
            order.value = side;
          }}
        />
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
          <Button
            class="link"
            label="Remove"
            onClick={() => change({ where: where.toSpliced(at, 1) })}
          />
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
        {SWITCHES.map(([name, label]) => (
          <Checkbox
            key={name}
            label={label}
            checked={form.value[name]}
            onChange={(on) => change({ [name]: on })}
          />
        ))}
        <Checkbox
          label="Replace"
          checked={replacement !== null}
          onChange={(on) => change({ replacement: on ? "" : null })}
        />
        <Button
          class="link"
          label="+ Add a condition"
          onClick={() => change({ where: [...where, { tier: "glosses", text: "" }] })}
        />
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
        {isBusy ? `Searching… ${hits}` : rest.length ? `At least ${hits}` : hits}
      </span>
      {rest.length > 0 && (
        <Button class="link" label={isBusy ? "Stop" : "Search on"} onClick={isBusy ? stop : more} />
      )}
      {asked.replacement !== null && lines.length > 0 && (
        <Button
          class="button primary"
          disabled={asked !== form.value || isBusy || !(ticked.length || rest.length)}
          onClick={replaceAll}
        >
          {rest.length
            ? `Replace these ${ticked.length} and all further hits`
            : `Replace ${count(ticked.length, "hit")}`}
          {scope}
        </Button>
      )}
    </>
  );
}

const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** @param {{line: Line, isPreview: boolean, isElsewhere: boolean}} props */
function Hit({ line, isPreview, isElsewhere }) {
  const { file, igt, item, label, before, hit, after, replacement, note, translation } = line;
  const isTicked = !unticked.value.includes(line);

  const focus = () => requestFocus({ igt, item });
  const isRtl = RIGHT_TO_LEFT.test(hit + before + after);
  return (
    <tr>
      <td class="place truncate">
        <div class="buttons">
          {isPreview && (
            <input
              type="checkbox"
              aria-label={`Replace in ${igt}`}
              checked={isTicked}
              onChange={() => toggleIn(unticked, line)}
            />
          )}
          <a href={link({ file, igt })} title={`${file}, ${igt}`} onClick={focus}>
            {igt}
          </a>
          {line.has_sound && <PlayButton file={file} igt={igt} />}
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
