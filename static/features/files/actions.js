// Actions on files.

import { isAdministrator } from "../../server/account.js";
import { onFile } from "../../state/action-context.js";
import { currentFile, unsavedEdits } from "../../state/files.js";
import { save } from "../../state/jobs.js";
import { outbox, send } from "../../state/outbox.js";
import { typing } from "../../state/selection.js";
import { quote } from "../../text/wording.js";
import { perform, register } from "../../widgets/actions.js";
import { askForName, chooseFolder, chooseUpload, closeFile, download } from "./manage.jsx";
import { saveAs, showLexiconVersions, showVersions } from "./versions.jsx";

/** @param {string} route */
const sendToFile = (route) => () => send({ file: currentFile.value?.name ?? "", route, body: {} });

const mayManage = () => currentFile.value && isAdministrator.value;
const isEditing = () => currentFile.value && (typing.value || outbox.value.length > 0);

/** @param {"undo" | "redo"} direction */
const step = (direction) => quote(currentFile.value?.[direction] ?? "");

function undo() {
  if (isEditing() || !perform("undo-replace")) sendToFile("undo")();
}

register("Files", [
  { id: "save", label: "Save {}", keys: ["Mod+S"], ...onFile(({ name }) => save(name)) },
  { id: "save-as", label: "Save {} as…", ...onFile(saveAs), when: mayManage },
  {
    id: "undo",
    label: "Undo {}",
    keys: ["Mod+Z"],
    whyNot: "There is nothing to undo.",
    when: () => currentFile.value?.undo || isEditing(),
    target: () => !isEditing() && step("undo"),
    run: undo,
  },
  {
    id: "redo",
    label: "Redo {}",
    keys: ["Mod+Shift+Z", "Mod+Y"],
    whyNot: "There is nothing to redo.",
    when: () => currentFile.value?.redo || outbox.value.at(-1)?.route === "undo",
    target: () => !isEditing() && step("redo"),
    run: sendToFile("redo"),
  },
  { id: "new-file", label: "New file", run: askForName },
  { id: "upload", label: "Upload or import a file", keys: ["Mod+O"], run: chooseUpload },
  { id: "upload-folder", label: "Import a folder", run: chooseFolder },
  { id: "download", label: "Download {the Xigt file}", isReadOnly: true, ...onFile(download) },
  { id: "versions", label: "Earlier versions of {the file}…", ...onFile(showVersions) },
  {
    id: "lexicon-versions",
    label: "Earlier versions of the lexicon…",
    when: () => currentFile.value?.lexicon?.is_new === false,
    run: showLexiconVersions,
  },
  {
    id: "revert",
    label: "Revert {} to the saved file",
    ...onFile(sendToFile("revert")),
    when: () => unsavedEdits(currentFile.value) && isAdministrator.value,
  },
  { id: "close", label: "Close {the file}", ...onFile(closeFile), when: mayManage },
]);
