// A form that asks for one piece of text.

import { useLayoutEffect, useState } from "preact/hooks";
import { CodeField, Field } from "./controls.jsx";
import { Form, openDialog } from "./Dialog.jsx";

/**
 * With `rows`, the text has several lines, and `line` is where the caret starts.
 * @typedef {{title: string, label: string, verb: string, value?: string, rows?: number, line?: number}} Wording
 */

/** @param {Wording} wording @param {(text: string) => unknown} take throws to refuse the text */
export const askForText = (wording, take) => openDialog(<TextForm {...wording} take={take} />);

/** @param {Wording & {take: (text: string) => unknown}} props */
function TextForm({ title, label, verb, value = "", rows, line = 0, take }) {
  const [text, setText] = useState(value);
  useLayoutEffect(() => {
    const field = /** @type {HTMLInputElement | null} */ (
      document.querySelector("dialog :is(input, textarea)")
    );
    const lines = value.split(/\r\n?|\n/);
    const start = lines.slice(0, line).reduce((sum, { length }) => sum + length + 1, 0);
    field?.setSelectionRange(start, start + (rows && !line ? 0 : (lines[line]?.length ?? 0)));
    if (rows) field?.scrollTo(0, (field.scrollHeight * (line - 4)) / lines.length);
  }, []);
  return (
    <Form title={title} verb={verb} class={rows ? "wide" : undefined} submit={() => take(text)}>
      {rows ? (
        <CodeField label={label} rows={rows} value={text} onChange={setText} />
      ) : (
        <Field label={label} value={text} onChange={setText} />
      )}
    </Form>
  );
}
