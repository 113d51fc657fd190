// The dialogs for when the file on disk is not the one wanted: Save as, and earlier versions.

import { batch } from "@preact/signals";
import { useState } from "preact/hooks";
import { isAdministrator } from "../../server/account.js";
import { address, get, post } from "../../server/http.js";
import { currentFile, storeFiles } from "../../state/files.js";
import { applyNews } from "../../state/news.js";
import { allSent, send } from "../../state/outbox.js";
import { go, route } from "../../state/route.js";
import { count, dateAndTime } from "../../text/wording.js";
import { Button, Field } from "../../widgets/controls.jsx";
import { closeDialog, Dialog, Form, openDialog } from "../../widgets/Dialog.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import { notice, showError } from "../../widgets/messages.js";

/** @typedef {{id: string, time: number, igts: number, was_saved: boolean, is_present: boolean}} Version */

export async function saveAs() {
  const file = currentFile.value?.name ?? "";
  await allSent();
  try {
    const { name, is_renamed } = await get("save-as", { file });
    openDialog(<SaveAs file={file} suggested={name} isRenamed={is_renamed} />);
  } catch (error) {
    showError(error);
  }
}

/** @param {{file: string, suggested: string, isRenamed: boolean}} props */
function SaveAs({ file, suggested, isRenamed }) {
  const [name, setName] = useState(suggested);
  async function submit() {
    const state = await post("save-as", { file, name });
    const all = await get("files");
    batch(() => {
      storeFiles(all);
      applyNews({ file: state, rows: null });
      go({ ...route.peek(), file: state.name }, { replace: true });
    });
    notice.value = { text: `Saved as ${state.name}.` };
  }
  return (
    <Form title="Save as" verb="Save" submit={submit}>
      <Field label="Name" value={name} onChange={setName} />
      <p class="quiet">
        {isRenamed
          ? `${file} seems to have been renamed to ${suggested}. Saving there adds your edits to it.`
          : "Your edits and their history go to this file, and you go on working there."}
      </p>
    </Form>
  );
}

/** @param {{name: string}} file */
export const showVersions = ({ name }) => openDialog(<Versions file={name} />);

export function showLexiconVersions() {
  const file = currentFile.value;
  if (file) openDialog(<Versions file={file.name} lexicon={file.lexicon?.name} />);
}

/** With the name of its `lexicon`, they are the versions of that. @param {{file: string, lexicon?: string}} props */
function Versions({ file, lexicon = "" }) {
  const asked = { file, of_lexicon: lexicon };
  /** @type {{answer?: Version[], failure?: string}} */
  const { answer = [], failure } = useAnswer(() => get("versions", asked), [file]);
  /** @param {string} version */
  function restore(version) {
    closeDialog();
    send({
      file,
      route: "restore-version",
      body: { version, of_lexicon: Boolean(lexicon) },
      stay: true,
    });
  }
  return (
    <Dialog title="Earlier versions" class="versions" isLight>
      <h2>Earlier versions of {lexicon || file}</h2>
      <p class="quiet">
        {failure ?? "Restoring one is an edit: you can undo it, and it is in the file once saved."}
      </p>
      <ol>
        {answer.map(({ id, time, igts, was_saved, is_present }) => (
          <li key={id}>
            <time>{dateAndTime(time)}</time>
            <span class="quiet">
              {lexicon ? count(igts, "entry", "entries") : count(igts, "IGT")} ·{" "}
              {was_saved ? "saved here" : "found on disk"}
            </span>
            {is_present && <strong>In the file now</strong>}
            {!is_present && isAdministrator.value && (
              <Button class="button small" label="Restore" onClick={() => restore(id)} />
            )}
            <a href={address("version", { ...asked, version: id })} download>
              Download
            </a>
          </li>
        ))}
      </ol>
      <div class="buttons">
        <Button label="Close" autofocus onClick={closeDialog} />
      </div>
    </Dialog>
  );
}
