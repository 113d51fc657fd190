// Edit how a language is written, with a preview of its words and their order.

import { useState } from "preact/hooks";
import { get, post } from "../../server/http.js";
import { allSent, submit } from "../../state/outbox.js";
import { route } from "../../state/route.js";
import { Checkbox, ErrorBanner, Field, Select } from "../../widgets/controls.jsx";
import { Dialog, Form, openDialog } from "../../widgets/Dialog.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import "./orthography.css";

/**
 * @typedef {{letters: string, single_quotes: boolean, breaks: string, multigraphs: string[], alphabet: string[]}} Orthography
 * @typedef {{language: string, languages: string[], sentences: string[]}} Sample
 */

const ZERO_WIDTH_SPACE = "\u200b";

/** @param {{name: string}} file @param {string} [language] by default, that of the IGT on screen */
export function openOrthography({ name }, language) {
  const chosen = language === undefined ? undefined : { language };
  openDialog(<Loaded query={{ file: name, igt: route.peek().igt ?? "", ...chosen }} />);
}

/** @param {{query: {file: string, igt: string}}} props */
function Loaded({ query }) {
  const { answer, failure } = useAnswer(() => allSent().then(() => get("orthography", query)), []);
  if (answer) return <OrthographyForm file={query.file} {...answer} />;
  return (
    <Dialog title="Orthography">
      {failure ? <ErrorBanner message={failure} /> : <p class="quiet">Reading the sentences…</p>}
    </Dialog>
  );
}

/** @param {string} text */
const listed = (text) => text.split(/[\s,]+/).filter(Boolean);

/** @param {{file: string, sample: Sample, orthography: Orthography}} props */
function OrthographyForm({ file, sample: { language, languages, sentences }, orthography }) {
  const [form, setForm] = useState({
    letters: [...orthography.letters].join(" "),
    hasQuotes: orthography.single_quotes,
    hasZeroWidth: orthography.breaks.includes(ZERO_WIDTH_SPACE),
    breaks: [...orthography.breaks.replace(ZERO_WIDTH_SPACE, "")].join(" "),
    multigraphs: orthography.multigraphs.join(" "),
    alphabet: orthography.alphabet.join(" "),
  });
  /** @param {keyof typeof form} name */
  const setter = (name) => (/** @type {string | boolean} */ value) =>
    setForm((now) => ({ ...now, [name]: value }));
  const command = {
    op: "set_orthography",
    igt: null,
    language,
    letters: form.letters,
    single_quotes: form.hasQuotes,
    breaks: (form.hasZeroWidth ? ZERO_WIDTH_SPACE : "") + form.breaks,
    multigraphs: listed(form.multigraphs),
    alphabet: listed(form.alphabet),
  };
  /** @type {{answer?: {words: string[][], order: string[]}, failure?: string}} */
  const { answer, failure } = useAnswer(
    () => post("orthography-preview", { file }, { command, sentences }),
    [form],
  );
  const options = Object.fromEntries([
    ...languages.map((name) => [name, name]),
    ["", "Any language that has none of its own"],
  ]);
  return (
    <Form title="Orthography" verb="Set" class="orthography" submit={() => submit(command)}>
      {languages[0] && (
        <Select
          label="Language"
          options={options}
          value={language}
          onChange={(other) => openOrthography({ name: file }, other)}
        />
      )}
      <div class="pairs">
        <Field label="Marks that are letters" value={form.letters} onChange={setter("letters")} />
        <Field label="Marks that part words" value={form.breaks} onChange={setter("breaks")} />
        <Checkbox
          label="Apostrophes around a phrase quote it"
          checked={form.hasQuotes}
          onChange={setter("hasQuotes")}
        />
        <Checkbox
          label="A zero-width space parts words"
          checked={form.hasZeroWidth}
          onChange={setter("hasZeroWidth")}
        />
        <Field
          label="Multigraphs"
          hint="ch ng k'"
          value={form.multigraphs}
          onChange={setter("multigraphs")}
        />
        <Field
          label="Alphabet, in its order"
          hint="a b ch d e ɛ …"
          value={form.alphabet}
          onChange={setter("alphabet")}
        />
      </div>
      <div class="results">
        {failure && <p role="status">{failure}</p>}
        {answer?.words[0] && (
          <>
            <section aria-label="Words">
              <h3>Words</h3>
              {answer.words.map((words, at) => (
                <Forms key={at} forms={words} />
              ))}
            </section>
            <section aria-label="Order">
              <h3>Order</h3>
              <Forms forms={answer.order} />
            </section>
          </>
        )}
      </div>
      <p class="quiet">Words that are there stay as they are, until you tokenize them again.</p>
    </Form>
  );
}

/** @param {{forms: string[]}} props */
const Forms = ({ forms }) => (
  <p class="forms" dir="auto">
    {forms.map((form, at) => (
      <span key={at}>{form}</span>
    ))}
  </p>
);
