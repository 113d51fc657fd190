// Divide a tier's text by a rule, with a preview of the tokens.

import { useState } from "preact/hooks";
import { preview, submit } from "../../state/outbox.js";
import { Checkbox, Field, Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { useAnswer } from "../../widgets/hooks.js";

/** @import {Tier} from "../../server/types.js" */

const METHODS = {
  words: "At spaces and punctuation",
  spaces: "At spaces only",
  leipzig: "At Leipzig separators: - = ~ and <infix>",
  graphemes: "Into single letters",
  pattern: "By a pattern that matches one token",
};

/** @param {Tier} tier */
export const openTokenize = (tier) => openDialog(<Tokenize tier={tier} />);

/** @param {{tier: Tier}} props */
function Tokenize({ tier }) {
  const [method, setMethod] = useState(tier.grain === "morpheme" ? "leipzig" : "words");
  const [letters, setLetters] = useState("");
  const [pattern, setPattern] = useState("\\w+");
  const [punctuation, setPunctuation] = useState(true);
  const command = {
    op: "tokenize",
    tier: tier.key,
    method,
    letters: letters || null,
    pattern,
    punctuation,
  };
  const { answer, failure } = useAnswer(() => preview(command), Object.values(command));
  const tokens = answer?.igt?.items.filter((item) => item.tier === tier.key) ?? [];
  return (
    <Form title={`Tokenize: ${tier.label}`} verb="Tokenize" submit={() => submit(command)}>
      <Select label="Divide" options={METHODS} value={method} onChange={setMethod} />
      {method === "words" && (
        <Field
          label="Marks that belong to words"
          hint="As the orthography says"
          value={letters}
          onChange={setLetters}
        />
      )}
      {method === "pattern" && <Field label="Pattern" value={pattern} onChange={setPattern} />}
      <Checkbox
        label="Make tokens of punctuation"
        checked={punctuation}
        onChange={setPunctuation}
      />
      <div class="preview" dir="auto">
        {tokens.map(({ key, value }) => (
          <bdi key={key}>{value}</bdi>
        ))}
      </div>
      <p class="quiet" role="status">
        {failure ?? (answer && (answer.report.summary || "Nothing would change."))}
      </p>
    </Form>
  );
}
