// The lexicon: a list of entries, and beside it the one that is chosen.

import { useLayoutEffect, useRef } from "preact/hooks";
import { mayEdit } from "../../server/account.js";
import { get } from "../../server/http.js";
import { run } from "../../state/outbox.js";
import { go, route } from "../../state/route.js";
import { focusRequest } from "../../state/selection.js";
import { count, numeral, quote } from "../../text/wording.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { idsIn, keyOf, perform } from "../../widgets/actions.js";
import { Button, Chip, ErrorBanner, Select } from "../../widgets/controls.jsx";
import { dialog } from "../../widgets/Dialog.jsx";
import { holdKeys } from "../../widgets/held-keys.js";
import { useAnswer } from "../../widgets/hooks.js";
import { keyName } from "../../widgets/keys.js";
import { Menu } from "../../widgets/Menu.jsx";
import { Article, LackingArticle, searchGlosses } from "./Article.jsx";
import { focusFind } from "./actions.jsx";
import { focusField } from "./changes.js";
import { EntryList } from "./EntryList.jsx";
import { ask, listed, listing, position, query, refusal, step } from "./listing.js";
import { article, failure, place, refresh, stamp } from "./shown.js";
import "./lexicon.css";
import "./article.css";
import "./in-lexicon.css";

/** @typedef {{counts: Record<string, number>, unknown: [string, number][], doubt: string | null}} Findings */

/** @type {Record<string, [label: string, about: string]>} */
const KINDS = {
  entries: ["Entries", "All entries"],
  lacking: ["No entry", "Morphemes of the texts that the lexicon lacks"],
  unused: ["Unused", "Entries that occur in no text"],
  duplicates: ["Duplicates", "Entries that are alike in form and meaning"],
  typos: ["Typos", "Glosses that look like another one of the same form"],
};

/** @type {Record<string, number>} */
const STEPS = { ArrowDown: 1, ArrowUp: -1, PageDown: 15, PageUp: -15 };

/** @param {{file: import("../../server/types.js").FileState, History: import("./Article.jsx").History}} props */
export function Lexicon({ file, History }) {
  const { language, languages = [], total, may_add = false } = listing.value ?? {};
  // What takes longest is asked for last.
  const isDrawn = useRef(false);
  isDrawn.current ||= total === 0 || Boolean(total && article.value);
  /** @type {{answer?: Findings}} */
  const { answer: findings } = useAnswer(
    () => (isDrawn.current ? get("lexicon/findings", place.value) : undefined),
    [stamp.value, language, isDrawn.current],
  );
  const shown = article.value;
  // The field that had the focus goes with its article or its sense.
  useLayoutEffect(() => {
    const isLost = document.activeElement?.matches("body, main, .files a");
    if (isLost && !focusRequest.peek()?.slot && !dialog.peek()) focusFind();
  }, [shown?.row.key, shown?.senses.length]);
  return (
    <article class="view lexicon">
      <header class="view-header">
        <h1>Lexicon</h1>
        {languages.length > 1 ? (
          <Select
            label="Language"
            options={Object.fromEntries(
              languages.map((name) => [name || "?", name || "Not named"]),
            )}
            value={language || "?"}
            onChange={(language) => go({ ...route.value, language, entry: undefined })}
          />
        ) : (
          <span class="quiet">{[language, file.lexicon?.name].filter(Boolean).join(" · ")}</span>
        )}
        <span class="grow" />
        {may_add && mayEdit.value && <ActionButton id="add-entry" label="+ New entry" />}
        <Menu
          label="More"
          ids={[...idsIn("Lexicon").slice(1), "export-lexicon", "lexicon-versions", "orthography"]}
        />
      </header>
      <ErrorBanner message={refusal.value} />
      {findings?.doubt && (
        <p class="banner flagged">
          <span>{findings.doubt}.</span>
          <ActionButton id="choose-lexicon" class="button small" />
        </p>
      )}
      <div class="panes">
        <Index findings={findings} />
        <section class="article" aria-label="Entry" onKeyDown={onArticleKey} key={shown?.row.key}>
          {shown?.row.is_lacking && (
            <LackingArticle article={shown} mayAdd={may_add && mayEdit.value} />
          )}
          {shown && !shown.row.is_lacking && (
            <Article article={shown} file={file.name} History={History} />
          )}
          {!shown && <p class="quiet">{failure.value?.message}</p>}
        </section>
      </div>
    </article>
  );
}

/** @param {{findings?: Findings}} props */
function Index({ findings: { counts = {}, unknown = [] } = /** @type {Findings} */ ({}) }) {
  const { text, by_count } = query.value;
  const { kind = "", total, may_add } = listing.value ?? {};
  return (
    <div class="index">
      <div class="find">
        <input
          id="find-entry"
          type="text"
          role="combobox"
          dir="auto"
          value={text}
          placeholder="Find a form or a meaning"
          aria-label="Find a form or a meaning"
          aria-controls="entries"
          aria-expanded="true"
          aria-activedescendant={
            position.value === undefined ? undefined : `entry-${position.value}`
          }
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          onInput={(event) => ask({ text: event.currentTarget.value })}
          onKeyDown={onListKey}
        />
        <Button
          label={by_count ? "By count" : "A–Z"}
          title="In alphabetical order, or the commonest first"
          onClick={() => ask({ by_count: by_count ? "" : "1" })}
        />
      </div>
      <div class="buttons kinds">
        {Object.entries(KINDS).map(
          ([name, [label, about]]) =>
            (name === kind || Boolean(counts[name])) && (
              <Chip
                key={name}
                isOn={name === kind}
                title={about}
                onClick={() => ask({ kind: name })}
              >
                {label} <span class="quiet">{numeral(counts[name])}</span>
              </Chip>
            ),
        )}
      </div>
      {total === 0 ? <Nothing {...{ text, kind }} /> : <EntryList onKeyDown={onListKey} />}
      {kind === "lacking" && may_add && mayEdit.value && Boolean(counts.lacking) && (
        <ActionButton
          id="add-morphemes"
          label={`Add all ${numeral(counts.lacking)} to the lexicon`}
        />
      )}
      {unknown.length > 0 && <Unknown labels={unknown} />}
    </div>
  );
}

/** @param {{text: string, kind: string}} props */
function Nothing({ text, kind }) {
  const none =
    kind === "entries" ? "Morphemes appear here once they have glosses." : "None is left.";
  return (
    <div id="entries" class="nothing">
      <p class="quiet">{text ? `Nothing has ${quote(text)}.` : none}</p>
      {text && <ActionButton id="add-entry" class="link" label="Add it as an entry" />}
    </div>
  );
}

/** @param {KeyboardEvent} event */
function onListKey(event) {
  const key = keyName(event) ?? "";
  if (STEPS[key]) step(STEPS[key]);
  else if (key === "Enter") holdKeys(listed().then(refresh).then(enter));
  else if (key === "Escape" && query.peek().text) ask({ text: "" });
  // What is typed here is nothing to undo.
  else if (key === keyOf("undo")) perform("undo");
  else if (key === keyOf("redo")) perform("redo");
  else return;
  event.preventDefault();
}

function enter() {
  const { row, senses } = article.peek() ?? {};
  if (!row) perform("add-entry");
  else if (row.is_lacking)
    /** @type {HTMLElement | null} */ (document.querySelector(".article :is(button, a)"))?.focus();
  else focusField(row.key, senses?.length ? "glosses" : "forms");
}

/** @param {KeyboardEvent} event */
function onArticleKey(event) {
  const isInMenu = /** @type {Element} */ (event.target).closest(".menu");
  if (event.key === "Escape" && !event.defaultPrevented && !isInMenu) focusFind();
}

/** @param {{labels: [string, number][]}} props */
function Unknown({ labels }) {
  /** @param {string} label */
  const declare = (label) =>
    run({ op: "declare_labels", igt: null, labels: [label] }, { stay: true });
  return (
    <details>
      <summary>{count(labels.length, "abbreviation")} outside the Leipzig list</summary>
      <div class="buttons">
        {labels.map(([label, uses]) => (
          <span key={label} class="chip">
            <button type="button" onClick={() => searchGlosses({ text: label, mode: "substring" })}>
              {label} <span class="quiet">{uses}</span>
            </button>{" "}
            {mayEdit.value && (
              <Button
                class="link"
                label="Declare"
                aria-label={`Declare ${label}`}
                onClick={() => declare(label)}
              />
            )}
          </span>
        ))}
      </div>
    </details>
  );
}
