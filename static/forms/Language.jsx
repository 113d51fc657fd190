// Name a language, with look-up in ISO 639-3.

import { useState } from "preact/hooks";
import { get } from "../server/http.js";
import { Field, Form, openDialog, Select } from "../shell/Dialog.jsx";
import { useAnswer } from "../shell/hooks.js";
import { submit } from "../state/outbox.js";

/** @import {Language} from "../server/types.js" */

const SIDES = { text: "The text", translation: "The translations" };

/** @param {Language | null} known @param {{igt?: null}} owner the IGT on screen, or the corpus */
export const openLanguage = (known, owner) => openDialog(<LanguageForm {...{ known, owner }} />);

/** @param {{known: Language | null, owner: {igt?: null}}} props */
function LanguageForm({ known, owner }) {
  const [[name, code], setLanguage] = useState(known ?? ["", ""]);
  const [of, setSide] = useState("text");
  /** @type {{answer?: Language[]}} */
  const { answer = [] } = useAnswer(
    () => get("languages", { query: name || code }),
    [name || code],
  );
  const exact = answer.find(([other]) => other.toLowerCase() === name.trim().toLowerCase())?.[1];
  const set = () => submit({ op: "set_language", ...owner, name, code: code || exact || "", of });
  return (
    <Form title="Language" verb="Set" submit={set}>
      <Field
        label="Name"
        hint="Type to look it up"
        value={name}
        onChange={(text) => setLanguage([text, code === known?.[1] ? "" : code])}
      />
      <div class="buttons">
        {answer.map((language) => (
          <button
            key={language[1]}
            type="button"
            class="chip"
            aria-pressed={language[1] === code}
            onClick={() => setLanguage(language)}
          >
            {language[0]} <span class="quiet">{language[1]}</span>
          </button>
        ))}
      </div>
      <Field
        label="ISO 639-3 code"
        hint={exact}
        value={code}
        onChange={(text) => setLanguage([name, text])}
      />
      <Select label="It is the language of" options={SIDES} value={of} onChange={setSide} />
    </Form>
  );
}
