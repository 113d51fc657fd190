// Write IGTs in another format, to a file or to the clipboard.

import { useState } from "preact/hooks";
import { postForFile } from "../../server/http.js";
import { useFormats } from "../../state/formats.js";
import { allSent } from "../../state/outbox.js";
import { route } from "../../state/route.js";
import { keysIn, scopes, searchHits } from "../../state/scope.js";
import { stored } from "../../state/settings.js";
import { count } from "../../text/wording.js";
import { Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { notice, showError } from "../../widgets/messages.js";

const lastFormat = stored("export", "xigt");

/** @param {Blob} blob @param {string} name */
export function saveBlob(blob, name) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} format @param {string} scope @param {boolean} [brief] */
async function exported(format, scope, brief = false) {
  await allSent();
  const igts =
    scope === "hits"
      ? await searchHits.peek()?.()
      : { [route.peek().file ?? ""]: await keysIn(scope) };
  return postForFile("export", { format, igts, brief });
}

/** @param {string} format @param {string} what it is called */
export async function copyAs(format, what) {
  const plain = exported(format === "clipboard" ? "text" : format, "one", true);
  const rich = format === "clipboard" ? exported(format, "one", true) : null;
  /** @param {typeof plain} answer @param {string} type */
  const typed = (answer, type) => answer.then(({ blob }) => new Blob([blob], { type }));
  try {
    if (!navigator.clipboard)
      throw new Error(
        "The browser allows copying only on localhost or over HTTPS. Export it instead.",
      );
    // The item is made at once, from promises, since a browser allows it only right after a key or a click.
    const item = new ClipboardItem({
      "text/plain": typed(plain, "text/plain"),
      ...(rich && { "text/html": typed(rich, "text/html") }),
    });
    const [{ losses }] = await Promise.all([rich ?? plain, navigator.clipboard.write([item])]);
    notice.value = { text: [`Copied ${what}.`, ...losses].join(" ") };
  } catch (error) {
    showError(error);
  }
}

export const openExport = () => openDialog(<ExportForm />);

function ExportForm() {
  const hits = searchHits.value && { hits: "Those with hits of the search" };
  const options = { ...hits, ...scopes() };
  const [scope, setScope] = useState(Object.keys(options)[0] ?? "file");
  const writers = useFormats()?.formats.filter(({ saves }) => saves) ?? [];
  async function submit() {
    const { blob, name, count: written, losses } = await exported(lastFormat.value, scope);
    saveBlob(blob, name);
    notice.value = { text: [`Exported ${count(written, "IGT")} as ${name}.`, ...losses].join(" ") };
  }
  return (
    <Form title="Export" verb="Download" submit={submit}>
      <Select
        label="Format"
        options={Object.fromEntries(writers.map(({ name, title }) => [name, title]))}
        value={lastFormat.value}
        onChange={(format) => {
          lastFormat.value = format;
        }}
      />
      <Select label="IGTs" options={options} value={scope} onChange={setScope} />
    </Form>
  );
}
