// What another program has done to the file, where that needs the user.

import { shutOut } from "../server/http.js";
import { currentFile } from "../state/files.js";
import { outbox, send } from "../state/outbox.js";
import { link } from "../state/route.js";

export function Banners() {
  const file = currentFile.value;
  if (shutOut.value) {
    return (
      <p class="banner error" role="alert">
        {shutOut.value}{" "}
        {outbox.value.length > 0 && "The edits that were not sent wait in this tab."}
        <button type="button" class="button small" onClick={() => location.reload()}>
          Reload
        </button>
      </p>
    );
  }
  if (!file) return null;
  /** @param {string} igt @param {string} keep */
  const resolve = (igt, keep) => send({ file: file.name, route: "resolve", body: { igt, keep } });
  return (
    <>
      {file.trouble && (
        <p class="banner error" role="alert">
          {file.trouble}.
        </p>
      )}
      {file.save_failure && (
        <p class="banner error" role="alert">
          The edits are safe in the journal, but {file.save_failure}.
        </p>
      )}
      {file.clashes.map((igt) => (
        <div key={igt} class="banner flagged" role="alert">
          <span>
            Another program has also changed{" "}
            {igt.startsWith("~") ? (
              "the details of the corpus"
            ) : (
              <a href={link({ file: file.name, igt })}>{igt}</a>
            )}
            . Your version is shown. After you choose, Undo brings back the other.
          </span>
          <button type="button" class="button small" onClick={() => resolve(igt, "mine")}>
            Keep mine
          </button>
          <button type="button" class="button small" onClick={() => resolve(igt, "theirs")}>
            Take the file’s
          </button>
        </div>
      ))}
    </>
  );
}
