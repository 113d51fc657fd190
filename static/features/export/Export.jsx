// The export dialog: which IGTs, in which format, and for a paper with which rows.

import { useState } from "preact/hooks";
import { useFormats } from "../../state/formats.js";
import { current } from "../../state/igt-cache.js";
import { route } from "../../state/route.js";
import { scopes, searchHits } from "../../state/scope.js";
import { stored } from "../../state/settings.js";
import { count } from "../../text/wording.js";
import { Button, Checkbox, ErrorBanner, Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import { chooseRow, chosenRows, forgetChoice, hasChoice } from "./choice.js";
import { copy, download, offersFor, orderFor, printedOrderFor } from "./output.js";
import { Preview } from "./Preview.jsx";
import "./export.css";

const lastFormat = stored("export", "xigt");
const lastPaperFormat = stored("export-for-paper", "docx");

/** `isForPaper` begins with the current IGT, and offers only formats that print. @param {{isForPaper: boolean}} props */
export const openExport = (props) => openDialog(<ExportForm {...props} />);

/** @returns {Record<string, string>} */
function exportScopes() {
  const [usual, text] = [scopes(), current.value?.view.text];
  return {
    ...(searchHits.value && { hits: "Those with hits of the search" }),
    ...usual,
    ...(text && { text: `This text, ${text.title} (${count(text.count, "sentence")})` }),
    ...(text && usual.ticked && { texts: "The whole texts of the selected IGTs" }),
  };
}

/** @param {{isForPaper: boolean}} props */
function ExportForm({ isForPaper }) {
  const options = exportScopes();
  const [scope, setScope] = useState(isForPaper ? "one" : (Object.keys(options)[0] ?? "file"));
  const format = isForPaper ? lastPaperFormat : lastFormat;
  const writers =
    useFormats()?.formats.filter(({ saves, copied_as }) => saves && (copied_as || !isForPaper)) ??
    [];
  const copiedAs = writers.find(({ name }) => name === format.value)?.copied_as;
  const order = () => (copiedAs ? printedOrderFor : orderFor)(scope);
  const submit = async () =>
    isForPaper && copiedAs
      ? copy(copiedAs, order(), "Copied.")
      : download(format.value, await order());
  return (
    <Form
      title={isForPaper ? "Copy" : "Export"}
      verb={isForPaper ? "Copy" : "Download"}
      class={copiedAs ? "wide export" : "export"}
      submit={submit}
    >
      <div class="what">
        <Select
          label="Format"
          options={Object.fromEntries(writers.map(({ name, title }) => [name, title]))}
          value={format.value}
          onChange={(name) => {
            format.value = name;
          }}
        />
        <Select label="IGTs" options={options} value={scope} onChange={setScope} />
      </div>
      {copiedAs && <Rows format={format.value} scope={scope} />}
    </Form>
  );
}

/** @param {{format: string, scope: string}} props */
function Rows({ format, scope }) {
  const file = route.value.file ?? "";
  const { answer, failure } = useAnswer(async () => {
    const order = await orderFor(scope);
    return { order, offers: await offersFor(order) };
  }, [scope]);
  if (!answer) return <ErrorBanner message={failure} />;
  const { order, offers } = answer;
  const rows = chosenRows(file, offers);
  return (
    <div class="halves">
      <fieldset>
        <legend>Rows</legend>
        {offers.map(({ name, title }) => (
          <Checkbox
            key={name}
            label={title}
            checked={rows.includes(name)}
            onChange={(isOn) => chooseRow(file, offers, name, isOn)}
          />
        ))}
        <Button
          label="Reset the rows"
          disabled={!hasChoice(file)}
          onClick={() => forgetChoice(file)}
        />
      </fieldset>
      <Preview format={format} order={order} rows={rows} />
    </div>
  );
}
