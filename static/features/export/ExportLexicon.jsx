// The dialog that exports the open file's lexicon.

import { currentFile } from "../../state/files.js";
import { useFormats } from "../../state/formats.js";
import { stored } from "../../state/settings.js";
import { Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import { downloadLexicon } from "./output.js";

const format = stored("export-lexicon", "html");

export const openLexiconExport = () => openDialog(<ExportLexicon />);

function ExportLexicon() {
  const writers = useFormats()?.lexicon_formats.filter(({ saves }) => saves) ?? [];
  const submit = () => downloadLexicon(format.value, currentFile.value?.name ?? "");
  return (
    <Form title="Export the lexicon" verb="Download" submit={submit}>
      <Select
        label="Format"
        options={Object.fromEntries(writers.map(({ name, title }) => [name, title]))}
        value={format.value}
        onChange={(name) => {
          format.value = name;
        }}
      />
    </Form>
  );
}
