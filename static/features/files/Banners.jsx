// What another program has done to the file, where that needs the user.

import { accessDenied, get } from "../../server/http.js";
import { currentFile, files } from "../../state/files.js";
import { outbox, send } from "../../state/outbox.js";
import { link } from "../../state/route.js";
import { count, quote } from "../../text/wording.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { Button } from "../../widgets/controls.jsx";
import { useAnswer } from "../../widgets/hooks.js";

/** @import {FileState} from "../../server/types.js" */

const MOST_SHOWN = 2;

export function Banners() {
  const file = currentFile.value;
  if (accessDenied.value) {
    return (
      <p class="banner error" role="alert">
        {accessDenied.value}{" "}
        {outbox.value.length > 0 && "The edits that were not sent wait in this tab."}
        <Button class="button small" label="Reload" onClick={() => location.reload()} />
      </p>
    );
  }
  if (!file) return null;
  const missing = files.value?.open.filter((it) => it.trouble && it.unsaved && it !== file) ?? [];
  const unshown = file.clashes.length - MOST_SHOWN;
  return (
    <>
      {file.trouble && (
        <p class="banner error" role="alert">
          <span>
            {file.trouble.replace(/^another/, "Another")}. You can go on working, and your edits are
            kept.
          </span>
          <ActionButton id="save-as" class="button small" label="Save as…" />
          <ActionButton id="download" class="button small" label="Download" />
        </p>
      )}
      {file.save_failure && !file.trouble && (
        <p class="banner error" role="alert">
          The edits are safe in the journal, but {file.save_failure}.
        </p>
      )}
      {missing.map(({ name, unsaved }) => (
        <p key={name} class="banner flagged" role="alert">
          <span>
            <a href={link({ file: name })}>{name}</a> is missing or incomplete, and has{" "}
            {count(unsaved, "unsaved edit")}.
          </span>
        </p>
      ))}
      {file.alerts.slice(-MOST_SHOWN).map((alert) => (
        <Alert key={alert[0]} file={file.name} alert={alert} />
      ))}
      {file.clashes.slice(0, MOST_SHOWN).map((igt) => (
        <Clash key={igt} file={file} igt={igt} />
      ))}
      {unshown > 0 && (
        <p class="quiet">The same holds for {count(unshown, "more IGT")}, shown after these.</p>
      )}
    </>
  );
}

/** @param {{file: string, alert: FileState["alerts"][0]}} props */
function Alert({ file, alert: [alert, message, step] }) {
  /** @param {boolean} bring_back */
  const answer = (bring_back) => send({ file, route: "alert", body: { alert, bring_back } });
  return (
    <div class="banner flagged" role="alert">
      <span>{message}</span>
      {step && <Button class="button small" label="Bring them back" onClick={() => answer(true)} />}
      <Button class="button small" label="Dismiss" onClick={() => answer(false)} />
    </div>
  );
}

/** @param {{file: FileState, igt: string}} props */
function Clash({ file: { name: file, version }, igt }) {
  /** @type {{answer?: {is_mine: boolean, is_theirs: boolean, differences: string[][]}}} */
  const { answer } = useAnswer(() => get("clash", { file, igt }), [file, version]);
  if (!answer) return null;
  const { is_mine, is_theirs, differences } = answer;
  const isFrame = igt === "~head" || igt === "~tail";
  const name = isFrame ? "the details of the corpus" : <a href={link({ file, igt })}>{igt}</a>;
  /** @param {string} keep @param {string} label */
  const button = (keep, label) => (
    <Button
      class="button small"
      label={label}
      onClick={() => send({ file, route: "resolve", body: { igt, keep } })}
    />
  );
  return (
    <div class="banner flagged" role="alert">
      <span class="line">
        {!is_theirs ? (
          <>Another program has removed or rewritten {name}, which you have edited.</>
        ) : is_mine ? (
          <>Another program has also changed {name}. Your version is shown.</>
        ) : (
          <>Another program has changed {igt}, which you have deleted.</>
        )}{" "}
        Undo takes back your choice.
        {differences.map(([what, theirs = "", mine = ""], n) => (
          <span key={n} class="line">
            <span class="quiet">{what}</span> {quote(theirs)} in the file, {quote(mine)} here
          </span>
        ))}
      </span>
      {button("mine", is_mine ? "Keep mine" : "Delete it")}
      {button("theirs", is_theirs ? "Take the file’s" : "Remove it")}
      {is_mine && is_theirs && !isFrame && button("both", "Keep both")}
    </div>
  );
}
