// The morphemes of a file with their glosses, the inconsistent ones, and unknown abbreviations.

import { run } from "../../state/outbox.js";
import { count, numeral, quote } from "../../text/wording.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { perform } from "../../widgets/actions.js";
import { Button, Checkbox, Chip, Field } from "../../widgets/controls.jsx";
import { Page, usePagedList } from "../../widgets/Page.jsx";
import "./lexicon.css";

/**
 * @typedef {{gloss: string, count: number, like?: string}} Sense
 * @typedef {{form: string, language: string, count: number, senses: Sense[]}} Lexeme
 * @typedef {{total: number, odd: number, lexemes: Lexeme[], unknown: [string, number][]}} Answer
 */

const PAGE = 100;
const BLANK = { text: "", odd: "", order: "" };

/** @param {{file: import("../../server/types.js").FileState}} props */
export function Lexicon({ file }) {
  const { failure, asked, ask, pager, ...list } = usePagedList("lexicon", file, BLANK, PAGE);
  const answer = /** @type {Answer | undefined} */ (list.answer);
  const isMixed = new Set(answer?.lexemes.map(({ language }) => language)).size > 1;
  return (
    <Page title="Lexicon" file={file} failure={failure}>
      <div class="terms">
        <Field label="Form or gloss" value={asked.text} onChange={(text) => ask({ text })} />
        <Checkbox
          label={`Only inconsistent ones (${answer?.odd ?? 0})`}
          checked={Boolean(asked.odd)}
          onChange={(on) => ask({ odd: on ? "1" : "" })}
        />
        <Checkbox
          label="In alphabetical order"
          checked={Boolean(asked.order)}
          onChange={(on) => ask({ order: on ? "form" : "" })}
        />
        <ActionButton id="orthography" />
      </div>
      {answer?.unknown[0] && <Unknown labels={answer.unknown} />}
      {answer?.total === 0 && (
        <p class="quiet">Nothing is listed. Morphemes appear here once they have glosses.</p>
      )}
      <table class="lexicon">
        <tbody>
          {answer?.lexemes.map(({ form, language, count, senses }) => (
            <tr key={`${language} ${form}`}>
              <th scope="row">
                <bdi>{form}</bdi> {isMixed && <span class="quiet">{language}</span>}
              </th>
              <td class="number">{numeral(count)}</td>
              <td>
                <div class="buttons">
                  {senses.map((sense) => (
                    <Gloss key={sense.gloss} form={form} sense={sense} />
                  ))}
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </Page>
  );
}

/** @param {object} query */
const searchGlosses = (query) =>
  perform("view-search", { tier: "glosses", ignore_case: false, everywhere: false, ...query });

/** @param {{form: string, sense: Sense}} props */
function Gloss({ form, sense: { gloss, count, like } }) {
  const where = [{ tier: "annotated", text: form }];
  const show = () =>
    searchGlosses({ text: gloss, mode: "whole", where, replacement: like ?? null });
  return (
    <Chip
      data-state={like && "warning"}
      title={like ? "Preview the replacing" : "Show its uses"}
      onClick={show}
    >
      <bdi>{gloss}</bdi> <span class="quiet">{numeral(count)}</span>
      {like && ` · elsewhere ${quote(like)}`}
    </Chip>
  );
}

/** @param {{labels: [string, number][]}} props */
function Unknown({ labels }) {
  return (
    <details>
      <summary>{count(labels.length, "abbreviation")} outside the Leipzig list</summary>
      <div class="buttons">
        {labels.map(([label, uses]) => (
          <span key={label} class="chip">
            <button type="button" onClick={() => searchGlosses({ text: label, mode: "substring" })}>
              {label} <span class="quiet">{uses}</span>
            </button>{" "}
            <Button
              class="link"
              label="Declare"
              aria-label={`Declare ${label}`}
              onClick={() =>
                run({ op: "declare_labels", igt: null, labels: [label] }, { stay: true })
              }
            />
          </span>
        ))}
      </div>
    </details>
  );
}
