// The form for a source line's tags and judgment, and for the text of a new one.

import { useState } from "preact/hooks";
import { submit } from "../../state/outbox.js";
import { Checkbox, Field, Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { JUDGMENTS, KINDS, NOTES, tagsOf } from "./lines.js";

/** @typedef {{text: string, tag: string, judgment: string}} Line */

/** @param {import("../../server/types.js").Item} line */
export function askForTags(line) {
  const take = (/** @type {Line} */ { tag, judgment }) =>
    submit({
      op: "set_attributes",
      item: line.key,
      attributes: { tag: tag || null, judgment: judgment || null },
    });
  openDialog(<LineForm title="What this line is" verb="Set" line={line} take={take} />);
}

/** @param {import("../../server/types.js").Tier} tier @param {string} [after] */
export function askForLine(tier, after) {
  const take = (/** @type {Line} */ line) =>
    submit({ op: "add_line", tier: tier.key, after, ...line });
  openDialog(<LineForm title={`A new ${tier.state} line`} verb="Add" take={take} />);
}

/** The options, with any value that the file has and they lack. @param {Record<string, string>} options @param {string[]} values */
const including = (options, values) => ({
  ...options,
  ...Object.fromEntries(values.filter((v) => !(v in options)).map((v) => [v, v || "Untagged"])),
});

/** @param {{title: string, verb: string, line?: import("../../server/types.js").Item, take: (line: Line) => unknown}} props */
function LineForm({ title, verb, line, take }) {
  const [hadKind = "", ...hadNotes] = line ? tagsOf(line) : ["T"];
  const hadJudgment = line?.attributes.judgment ?? "";
  const [text, setText] = useState("");
  const [kind, setKind] = useState(hadKind);
  const [notes, setNotes] = useState(hadNotes);
  const [judgment, setJudgment] = useState(hadJudgment);
  return (
    <Form
      title={title}
      verb={verb}
      submit={() => take({ text, tag: [kind, ...notes].join("+"), judgment })}
    >
      {!line && <Field label="Text" value={text} onChange={setText} />}
      <Select label="Kind" options={including(KINDS, [hadKind])} value={kind} onChange={setKind} />
      <Select
        label="Judgment"
        options={including(JUDGMENTS, [hadJudgment])}
        value={judgment}
        onChange={setJudgment}
      />
      <fieldset class="line-notes">
        <legend>It also is, or holds</legend>
        {Object.entries(including(NOTES, hadNotes)).map(([note, label]) => (
          <Checkbox
            key={note}
            label={label}
            checked={notes.includes(note)}
            onChange={(on) => setNotes(on ? [...notes, note] : notes.filter((n) => n !== note))}
          />
        ))}
      </fieldset>
    </Form>
  );
}
