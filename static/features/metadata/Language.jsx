// Name a language, with look-up in ISO 639-3.

import { useState } from "preact/hooks";
import { get } from "../../server/http.js";
import { submit } from "../../state/outbox.js";
import { Chip, Field, Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { useAnswer } from "../../widgets/hooks.js";

/** @import {Language} from "../../server/types.js" */

const SIDES = { text: "The text", translation: "The translations" };

/** @typedef {{known: Language | null, owner: {igt?: null}}} Props The owner is the IGT on screen, or the corpus. */

/** @param {Props} props */
export const openLanguage = (props) => openDialog(<LanguageForm {...props} />);

/** @param {Props} props */
function LanguageForm({ known, owner }) {
  const [[name, code], setLanguage] = useState(known ?? ["", ""]);
  const [query, setQuery] = useState(name || code);
  const [of, setSide] = useState("text");
  /** @type {{answer?: Language[]}} */
  const { answer = [] } = useAnswer(() => get("languages", { query }), [query]);
  const exact = answer.find(([other]) => other.toLowerCase() === name.trim().toLowerCase())?.[1];
  const set = () => submit({ op: "set_language", ...owner, name, code: code || exact || "", of });
  /** @param {string} name @param {string} code */
  function type(name, code) {
    setLanguage([name, code]);
    setQuery(name || code);
  }
  /** @param {KeyboardEvent} event */
  function step(event) {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by || !answer.length) return;
    event.preventDefault();
    const at = answer.findIndex((language) => language[1] === code);
    setLanguage(answer[Math.max(at + by, 0) % answer.length] ?? [name, code]);
  }
  return (
    <Form title="Language" verb="Set" submit={set}>
      <Field
        label="Name"
        hint="Type to look it up"
        value={name}
        onChange={(text) => type(text, code === known?.[1] ? "" : code)}
        onKeyDown={step}
      />
      <div class="buttons">
        {answer.map((language) => (
          <Chip key={language[1]} isOn={language[1] === code} onClick={() => setLanguage(language)}>
            {language[0]} <span class="quiet">{language[1]}</span>
          </Chip>
        ))}
      </div>
      <Field
        label="ISO 639-3 code"
        hint={exact}
        value={code}
        onChange={(text) => type(name, text)}
      />
      <Select label="It is the language of" options={SIDES} value={of} onChange={setSide} />
    </Form>
  );
}
