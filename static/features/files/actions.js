// Actions on files.

import { isAdministrator } from "../../server/account.js";
import { onFile } from "../../state/action-context.js";
import { currentFile } from "../../state/files.js";
import { save } from "../../state/jobs.js";
import { outbox, send } from "../../state/outbox.js";
import { typing } from "../../state/selection.js";
import { perform, register } from "../../widgets/actions.js";
import { askForName, chooseUpload, closeFile, download } from "./manage.jsx";
import { saveAs, showVersions } from "./versions.jsx";

/** @param {string} route */
const sendToFile = (route) => () => send({ file: currentFile.value?.name ?? "", route, body: {} });

const mayManage = () => currentFile.value && isAdministrator.value;
const isEditing = () => currentFile.value && (typing.value || outbox.value.length > 0);

function undo() {
  if (isEditing() || !perform("undo-replace")) sendToFile("undo")();
}

register("Files", [
  { id: "save", label: "Save", keys: ["Mod+S"], ...onFile(({ name }) => save(name)) },
  { id: "save-as", label: "Save as…", when: mayManage, run: saveAs },
  {
    id: "undo",
    label: "Undo",
    keys: ["Mod+Z"],
    whyNot: "There is nothing to undo.",
    when: () => currentFile.value?.undo || isEditing(),
    run: undo,
  },
  {
    id: "redo",
    label: "Redo",
    keys: ["Mod+Shift+Z", "Mod+Y"],
    whyNot: "There is nothing to redo.",
    when: () => currentFile.value?.redo || outbox.value.at(-1)?.route === "undo",
    run: sendToFile("redo"),
  },
  { id: "new-file", label: "New file", run: askForName },
  { id: "upload", label: "Upload or import a file", keys: ["Mod+O"], run: chooseUpload },
  { id: "download", label: "Download the Xigt file", isReadOnly: true, ...onFile(download) },
  { id: "versions", label: "Earlier versions…", ...onFile(showVersions) },
  {
    id: "revert",
    label: "Revert to the saved file",
    when: () => currentFile.value?.unsaved && isAdministrator.value,
    run: sendToFile("revert"),
  },
  { id: "close", label: "Close the file", when: mayManage, run: closeFile },
]);
