// A list to choose from, which narrows as the user types.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { closeDialog, Dialog, openDialog } from "./Dialog.jsx";
import { isComposing, showKey } from "./keys.js";

/**
 * `run` is told whether Shift was held. An option is also found by its `alias`, and last by the words in `also`, which are not shown.
 * @typedef {{label: string, alias?: string, also?: string, gloss?: string, detail?: string, key?: string, run: (shifted: boolean) => unknown}} Option
 */

/**
 * @param {string} title
 * @param {Option[]} options
 * @param {(query: string) => Option[]} [extra] further options, made from what is typed
 */
export const choose = (title, options, extra) =>
  openDialog(<Chooser {...{ title, options, extra }} />);

/** @param {string} text */
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A label that is the query comes first, then labels, glosses and details that begin with it. @param {Option[]} options @param {string} query */
function narrowed(options, query) {
  const words = plain(query).split(/\s+/);
  /** @param {Option} option */
  function leads({ label, alias = label, also = "", gloss = "", detail = "" }) {
    const names = [label, alias].map(plain).filter((name) => name.startsWith(plain(query)));
    if (names.length) return names.includes(plain(query)) ? 4 : 3;
    if (plain(gloss).startsWith(plain(query))) return 2;
    if (also && words.some((word) => !plain(`${label} ${alias} ${detail}`).includes(word)))
      return -1;
    return Number(plain(detail).startsWith(plain(query)));
  }
  return options
    .filter(({ label, alias = "", also = "", gloss = "", detail = "" }) =>
      words.every((word) => plain(`${label} ${alias} ${also} ${gloss} ${detail}`).includes(word)),
    )
    .sort((a, b) => leads(b) - leads(a));
}

/** @param {{title: string, options: Option[], extra?: (query: string) => Option[]}} props */
function Chooser({ title, options, extra }) {
  const [[query, at], setState] = useState(["", 0]);
  const list = useRef(/** @type {HTMLDivElement | null} */ (null));
  const shown = [...narrowed(options, query), ...(extra?.(query.trim()) ?? [])];
  useLayoutEffect(() => list.current?.children[at]?.scrollIntoView({ block: "nearest" }), [at]);

  /** @param {Option | undefined} option @param {{shiftKey: boolean}} event */
  function take(option, { shiftKey }) {
    if (!option) return;
    closeDialog();
    option.run(shiftKey);
  }
  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: shown.length - 1 }[event.key];
    if (isComposing(event) || (step === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (step === undefined) take(shown[at], event);
    else setState([query, (at + step) % shown.length || 0]);
  }
  return (
    <Dialog title={title} class="chooser" isLight>
      <input
        type="text"
        role="combobox"
        dir="auto"
        value={query}
        placeholder={title}
        aria-label={title}
        aria-expanded="true"
        aria-controls="options"
        aria-activedescendant={shown[at] && `option-${at}`}
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => setState([event.currentTarget.value, 0])}
        onKeyDown={onKey}
      />
      <div ref={list} id="options" class="options" role="listbox" aria-label={title} tabIndex={0}>
        {shown.map((option, index) => (
          <button
            key={index}
            id={`option-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={index === at}
            onClick={(event) => take(option, event)}
          >
            <bdi>{option.label}</bdi>
            {option.gloss && <bdi class="gloss truncate">{option.gloss}</bdi>}
            <bdi class="quiet truncate">{option.detail}</bdi>
            {option.key && <kbd>{showKey(option.key)}</kbd>}
          </button>
        ))}
      </div>
      {!shown.length && <p class="quiet">Nothing here has those words.</p>}
    </Dialog>
  );
}
