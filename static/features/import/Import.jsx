// Import a file or pasted text, with a preview and the guessed role of each marker or column.

import { useState } from "preact/hooks";
import { Interlinear } from "../../interlinear/Interlinear.jsx";
import { post } from "../../server/http.js";
import { currentFile, storeFile } from "../../state/files.js";
import { useFormats } from "../../state/formats.js";
import { Igt } from "../../state/igt.js";
import { allSent } from "../../state/outbox.js";
import { go, route } from "../../state/route.js";
import { SENTENCE_KINDS } from "../../state/sentence-kind.js";
import { count } from "../../text/wording.js";
import { CodeField, ErrorBanner, Field, Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import { notice } from "../../widgets/messages.js";
import "./import.css";

/**
 * @typedef {{files?: File[], source?: string, pasted?: string}} Origin
 *
 * @typedef {object} Preview
 * @property {string} format
 * @property {string} encoding
 * @property {[name: string, role: string, sample: string][]} guesses
 * @property {keyof typeof SENTENCE_KINDS | ""} sentences
 * @property {number} count
 * @property {import("../../server/types.js").View[]} igts
 * @property {[place: string, message: string, igt: string][]} remarks
 * @property {number} remark_count
 */

/** @param {Origin} origin */
export const openImport = (origin) => openDialog(<ImportForm {...origin} />);

/** @param {Origin} props */
function ImportForm({ files = [], source, pasted }) {
  const [text, setText] = useState(pasted);
  const [choices, setChoices] = useState({
    source,
    format: "",
    encoding: "",
    sentences: /** @type {string | null} */ (null),
    roles: /** @type {Record<string, string>} */ ({}),
  });
  const here = currentFile.value?.name;
  const [into, setInto] = useState(pasted === undefined ? "" : (here ?? ""));
  const known = useFormats();
  function request() {
    const form = new FormData();
    for (const file of text === undefined ? files : [new File([text], "pasted.txt")])
      form.append("files", file);
    form.append("choices", JSON.stringify(choices));
    return form;
  }
  /** @type {{answer?: Preview, failure?: string}} */
  const { answer, failure } = useAnswer(
    () => (text?.trim() === "" ? undefined : post("import/preview", {}, request())),
    [text, choices],
  );

  async function submit() {
    await allSent();
    const done = await post(
      "import",
      into ? { file: into, after: route.peek().igt ?? "" } : {},
      request(),
    );
    storeFile(done.file);
    go({ file: done.file.name, igt: done.first ?? undefined });
    const remarks = done.remark_count
      ? ` Under Problems, ${count(done.remark_count, "remark")} from the import lead to their places.`
      : "";
    notice.value = {
      text: `Imported ${count(done.count, "IGT")} into ${done.file.name}.${remarks}`,
      action: into ? "undo" : undefined,
    };
  }
  const titles = Object.fromEntries(
    known?.formats.filter(({ reads }) => reads).map(({ name, title }) => [name, title]) ?? [],
  );
  const detected = answer && !choices.format ? `Detected: ${titles[answer.format]}` : "Detect it";
  return (
    <Form
      title={text === undefined ? `Import ${source ?? files[0]?.name}` : "Paste examples"}
      verb={answer ? `Import ${count(answer.count, "IGT")}` : "Import"}
      class="wide import"
      submit={submit}
    >
      {text !== undefined && (
        <CodeField
          label="Examples"
          rows={6}
          hint="Examples from a paper, LaTeX or Toolbox, or bare sentences to gloss"
          value={text}
          onChange={(typed) => {
            setText(typed);
            setChoices({ ...choices, roles: {} });
          }}
        />
      )}
      <div class="terms">
        <Select
          label="Format"
          options={{ "": detected, ...titles }}
          value={choices.format}
          onChange={(format) => setChoices({ ...choices, format, roles: {} })}
        />
        {text === undefined && (
          <Field
            label="Encoding"
            hint={answer?.encoding}
            value={choices.encoding}
            onChange={(encoding) => setChoices({ ...choices, encoding })}
          />
        )}
        {!into && (
          <Select
            label="The sentences are"
            options={{ ...(!answer?.sentences && { "": "Not yet known" }), ...SENTENCE_KINDS }}
            value={choices.sentences ?? answer?.sentences ?? ""}
            onChange={(kind) => setChoices({ ...choices, sentences: kind || null })}
          />
        )}
        <Select
          label="Into"
          options={{ "": "A new file", ...(here && { [here]: here }) }}
          value={into}
          onChange={setInto}
        />
      </div>
      <div class="halves">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and has nothing else to take the focus */}
        <section class="scrolling" aria-label="Preview" tabIndex={0}>
          <ErrorBanner message={failure} />
          {into && answer && <OtherKind imported={answer.sentences} />}
          {!answer && !failure && text === undefined && <progress aria-label="Reading" />}
          {answer?.igts.map((view) => (
            <Example key={view.key} igt={new Igt("", view)} />
          ))}
          {answer?.remarks[0] && <h3>{count(answer.remark_count, "remark")}</h3>}
          <ul>
            {answer?.remarks.map(([place, message], at) => (
              <li key={at}>
                <span class="quiet">{place}</span> {message}
              </li>
            ))}
          </ul>
        </section>
        <Roles
          guesses={answer?.guesses}
          roles={known?.roles ?? {}}
          chosen={choices.roles}
          onChange={(roles) => setChoices({ ...choices, roles })}
        />
      </div>
    </Form>
  );
}

/** Sentences that join a file are treated as its own are. @param {{imported: Preview["sentences"]}} props */
function OtherKind({ imported }) {
  const own = currentFile.value?.sentences;
  if (!own || !imported || own === imported) return null;
  return (
    <p class="quiet">
      These look like {SENTENCE_KINDS[imported].toLowerCase()}. In this file they will be treated as{" "}
      {SENTENCE_KINDS[own].toLowerCase()}.
    </p>
  );
}

/** @param {{igt: Igt}} props */
function Example({ igt }) {
  const lines = igt.view.items.map(
    ({ attributes, value }) => `${(attributes.tag ?? "").padEnd(6)}${value}`,
  );
  return (
    <div class="example" inert>
      {igt.view.blocks.length ? <Interlinear igt={igt} /> : <pre>{lines.join("\n")}</pre>}
    </div>
  );
}

/** @param {{guesses?: Preview["guesses"], roles: Record<string, string>, chosen: Record<string, string>, onChange: (roles: Record<string, string>) => void}} props */
function Roles({ guesses, roles, chosen, onChange }) {
  // A choice that the reader refuses must stay in view, to be taken back.
  const rows = guesses ?? Object.entries(chosen).map(([name, role]) => [name, role, ""]);
  if (!rows.length) return null;
  return (
    <div class="scrolling roles">
      <h3>What each part is taken for</h3>
      {rows.map(([name = "", role = "", sample]) => (
        <div key={name}>
          <Select
            label={name}
            options={roles}
            value={chosen[name] ?? role}
            onChange={(to) => onChange({ ...chosen, [name]: to })}
          />
          <bdi class="quiet truncate">{sample}</bdi>
        </div>
      ))}
    </div>
  );
}
