// The character palette. It takes the keys but never the focus, since leaving a cell commits it.

import { render } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { get } from "../../server/http.js";
import { route } from "../../state/route.js";
import { useAnswer, useWindowEvent } from "../../widgets/hooks.js";
import { isComposing, showKey, typesCharacter } from "../../widgets/keys.js";
import { notice } from "../../widgets/messages.js";
import { useBeside } from "../../widgets/placement.js";
import { found, rowsOf, stepped } from "./choices.js";
import "./characters.css";

const TEXT_FIELD = ":is(input[type=text], textarea, [contenteditable]):read-write";

/** @type {HTMLElement | null} */
let host = null;

export function toggleCharacters() {
  const field = document.activeElement;
  if (host) close();
  else if (!field?.matches(TEXT_FIELD))
    notice.value = {
      text: "Go to the cell or field that is to have the character.",
      isError: true,
    };
  else {
    // All that is outside an open dialog is inert.
    host = document.createElement("div");
    (field.closest("dialog") ?? document.body).append(host);
    render(<Characters field={field} />, host);
  }
}

function close() {
  const own = host;
  host = null;
  if (own) render(null, own);
  own?.remove();
}

/** @param {string} character */
const shown = (character) => character.replace(/^(?=\p{M})/u, "◌").replace(/^\p{Cf}$/u, "⬚");

/** @param {{field: Element}} props */
function Characters({ field }) {
  const { box, place } = useBeside(() => field);
  const [{ query, at }, setState] = useState({ query: "", at: 0 });
  const { file = "", igt = "" } = route.peek();
  const { answer } = useAnswer(() => get("orthography", { file, igt }), []);
  const groups = found(answer?.letters ?? [], answer?.sample.language || "This file", query);
  const all = groups.flatMap((group) => group.choices);
  const chosen = all[at];

  useLayoutEffect(() => {
    box.current?.showPopover();
    place();
  }, []);
  useLayoutEffect(
    () => box.current?.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" }),
    [at, query],
  );

  /** @param {string} character @param {boolean} staysOpen */
  function insert(character, staysOpen) {
    if (staysOpen) setState((now) => (now.query ? { query: "", at: 0 } : now));
    else close();
    document.execCommand("insertText", false, character); // as if typed, with the field's own undo
  }
  useWindowEvent("mousedown", (event) => {
    if (box.current?.contains(/** @type {Node} */ (event.target))) event.preventDefault();
  });
  useWindowEvent("focusout", close);
  useWindowEvent("compositionstart", close);
  useWindowEvent("keydown", (event) => {
    const { key } = event;
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if (isComposing(event) || isShortcut) return;
    if (!field.isConnected) return close();
    if (key === "Escape") close();
    else if (key === "Enter") chosen && insert(chosen.character, event.shiftKey);
    else if (key.startsWith("Arrow")) setState({ query, at: stepped(rowsOf(groups), at, key) });
    else if (key === "Backspace") setState((now) => ({ query: now.query.slice(0, -1), at: 0 }));
    else if (typesCharacter(event)) setState((now) => ({ query: now.query + key, at: 0 }));
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });

  return (
    <div ref={box} class="characters" popover="manual">
      <p class={query ? "query" : "query quiet"}>
        {query || "Type a name, such as nasal or open e"}
      </p>
      <div class="groups" role="listbox" aria-label="Characters">
        {groups.map(({ title, choices }) => (
          // biome-ignore lint/a11y/useSemanticElements: a list box holds groups, and no field sets
          <div key={title} role="group" aria-label={title}>
            <span class="quiet" aria-hidden="true">
              {title}
            </span>
            {choices.map((choice) => (
              <button
                key={choice.character}
                type="button"
                role="option"
                tabIndex={-1}
                title={choice.name}
                aria-label={choice.name}
                aria-selected={choice === chosen}
                onClick={(event) => insert(choice.character, event.shiftKey)}
              >
                {shown(choice.character)}
              </button>
            ))}
          </div>
        ))}
      </div>
      <p class="truncate" role="status">
        {chosen?.name ?? "No character has that name."}
      </p>
      <p class="quiet">
        {showKey("Enter")} inserts · {showKey("Shift+Enter")} inserts and stays · Esc closes
      </p>
    </div>
  );
}
