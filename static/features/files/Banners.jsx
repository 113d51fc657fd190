// What another program has done to the file, where that needs the user.

import { isAdministrator } from "../../server/account.js";
import { accessDenied, get } from "../../server/http.js";
import { currentFile, files } from "../../state/files.js";
import { outbox, send } from "../../state/outbox.js";
import { link } from "../../state/route.js";
import { count, quote } from "../../text/wording.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { Button } from "../../widgets/controls.jsx";
import { useAnswer } from "../../widgets/hooks.js";

/** @import {FileState, LexiconState} from "../../server/types.js" */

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
      {file.lexicon && <LexiconBanners file={file.name} lexicon={file.lexicon} />}
    </>
  );
}

/** Only where edits of the lexicon are at stake. @param {{file: string, lexicon: LexiconState}} props */
function LexiconBanners({ file, lexicon: { name, version, unsaved, clashes, alerts, ...state } }) {
  const why = unsaved > 0 && !clashes.length && (state.trouble ?? state.save_failure);
  return (
    <>
      {why && (
        <p class="banner error" role="alert">
          <span>The edits of the lexicon are kept, but {why}.</span>
          {state.trouble && isAdministrator.value && (
            <Button
              class="button small"
              label={`Write ${name} anew`}
              onClick={() => send({ file, route: "rewrite-lexicon", body: {} })}
            />
          )}
        </p>
      )}
      {alerts.slice(-MOST_SHOWN).map(([id, message, step]) => (
        <Alert key={id} file={file} alert={[id, `${name}: ${message}`, step]} ofLexicon />
      ))}
      {clashes.slice(0, MOST_SHOWN).map((key) => (
        <Clash key={key} file={{ name: file, version }} igt={key} lexicon={name} />
      ))}
    </>
  );
}

/** @param {{file: string, alert: FileState["alerts"][0], ofLexicon?: boolean}} props */
function Alert({ file, alert: [alert, message, step], ofLexicon: of_lexicon }) {
  /** @param {boolean} bring_back */
  const answer = (bring_back) =>
    send({ file, route: "alert", body: { alert, bring_back, of_lexicon } });
  return (
    <div class="banner flagged" role="alert">
      <span>{message}</span>
      {step && <Button class="button small" label="Bring them back" onClick={() => answer(true)} />}
      <Button class="button small" label="Dismiss" onClick={() => answer(false)} />
    </div>
  );
}

/** With the name of a `lexicon`, `igt` is an entry of that. @param {{file: {name: string, version: number}, igt: string, lexicon?: string}} props */
function Clash({ file: { name: file, version }, igt, lexicon = "" }) {
  /** @type {{answer?: {name: string, is_mine: boolean, is_theirs: boolean, differences: string[][]}}} */
  const { answer } = useAnswer(
    () => get("clash", { file, igt, of_lexicon: lexicon }),
    [file, version],
  );
  if (!answer) return null;
  const { is_mine, is_theirs, differences } = answer;
  const isIgt = !lexicon && igt !== "~head" && igt !== "~tail";
  const plain = lexicon ? `${answer.name} in ${lexicon}` : answer.name;
  const name = isIgt ? <a href={link({ file, igt })}>{igt}</a> : plain;
  /** @param {string} keep @param {string} label */
  const button = (keep, label) => (
    <Button
      class="button small"
      label={label}
      onClick={() =>
        send({ file, route: "resolve", body: { igt, keep, of_lexicon: Boolean(lexicon) } })
      }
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
          <>Another program has changed {plain}, which you have deleted.</>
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
      {is_mine && is_theirs && isIgt && button("both", "Keep both")}
    </div>
  );
}
