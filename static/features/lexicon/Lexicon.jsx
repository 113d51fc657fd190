// The morphemes of a file with their glosses, the inconsistent ones, and unknown abbreviations.

import { perform } from "../../widgets/actions.js";
import "./lexicon.css";
import { useState } from "preact/hooks";
import { get } from "../../server/http.js";
import { run } from "../../state/outbox.js";
import { count, numeral, quote } from "../../text/wording.js";
import { Checkbox, Field } from "../../widgets/Dialog.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import { Page, Pager } from "../../widgets/Page.jsx";

/**
 * @typedef {{gloss: string, count: number, like?: string}} Sense
 * @typedef {{form: string, language: string, count: number, senses: Sense[]}} Lexeme
 * @typedef {{total: number, odd: number, lexemes: Lexeme[], unknown: [string, number][]}} Answer
 */

const PAGE = 100;

/** @param {{file: import("../../server/types.js").FileState}} props */
export function Lexicon({ file }) {
  const [asked, setAsked] = useState({ text: "", odd: "", start: 0 });
  /** @type {{answer?: Answer, failure?: string}} */
  const { answer, failure } = useAnswer(
    () => get("lexicon", { file: file.name, ...asked }),
    [file.name, file.version, file.uncatalogued > 0, asked],
  );
  const isMixed = new Set(answer?.lexemes.map(({ language }) => language)).size > 1;
  return (
    <Page title="Lexicon" file={file} failure={failure}>
      <div class="terms">
        <Field
          label="Form or gloss"
          value={asked.text}
          onChange={(text) => setAsked({ ...asked, text, start: 0 })}
        />
        <Checkbox
          label={`Only inconsistent ones (${answer?.odd ?? 0})`}
          checked={Boolean(asked.odd)}
          onChange={(on) => setAsked({ ...asked, odd: on ? "1" : "", start: 0 })}
        />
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
      <Pager
        start={asked.start}
        size={PAGE}
        total={answer?.total ?? 0}
        onChange={(start) => setAsked({ ...asked, start })}
      />
    </Page>
  );
}

/** @param {{form: string, sense: Sense}} props */
function Gloss({ form, sense: { gloss, count, like } }) {
  // Only this gloss on this form, and not a longer one that has it as a part.
  const exactly = (/** @type {string} */ text) =>
    `(?<=^[-=~]*)${text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?=[-=~]*$)`;
  const capitalized = form.replace(/^.(?=\P{Lu}+$)/u, (first) => first.toUpperCase());
  const forms = [...new Set([form, capitalized])];
  const where = [{ tier: "annotated", text: forms.map(exactly).join("|") }];
  const show = () =>
    perform("view-search", {
      text: exactly(gloss),
      mode: "pattern",
      tier: "glosses",
      where,
      ignore_case: false,
      everywhere: false,
      replacement: like?.replaceAll("\\", "\\\\") ?? null,
    });
  return (
    <button
      type="button"
      class="chip"
      data-state={like && "warning"}
      title={like ? "Preview the replacing" : "Show its uses"}
      onClick={show}
    >
      <bdi>{gloss}</bdi> <span class="quiet">{numeral(count)}</span>
      {like && ` · elsewhere ${quote(like)}`}
    </button>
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
            <button
              type="button"
              onClick={() =>
                perform("view-search", {
                  text: label,
                  tier: "glosses",
                  mode: "substring",
                  ignore_case: false,
                  everywhere: false,
                })
              }
            >
              {label} <span class="quiet">{uses}</span>
            </button>{" "}
            <button
              type="button"
              class="link"
              aria-label={`Declare ${label}`}
              onClick={() =>
                run({ op: "declare_labels", igt: null, labels: [label] }, { stay: true })
              }
            >
              Declare
            </button>
          </span>
        ))}
      </div>
    </details>
  );
}
