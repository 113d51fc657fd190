// Modal dialogs. One is open at a time, and closing it returns the focus to where it was.

import { signal } from "@preact/signals";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../server/http.js";
import { Button, ErrorBanner } from "./controls.jsx";
import { holdKeys } from "./held-keys.js";
import { isComposing } from "./keys.js";

/** @typedef {import("preact").ComponentChildren} Children */

export const dialog = signal(/** @type {import("preact").VNode | null} */ (null));

let opened = 0;
/** Where the caret was. The browser gives a cell its focus back, but not that. @type {Range | undefined} */
let caret;

/** @param {import("preact").VNode} content */
export function openDialog(content) {
  closeDialog();
  caret = getSelection()?.rangeCount ? getSelection()?.getRangeAt(0).cloneRange() : undefined;
  dialog.value = <div key={++opened}>{content}</div>;
}

export function closeDialog() {
  document.querySelector("dialog")?.close();
  dialog.value = null;
  restoreCaret();
}

function restoreCaret() {
  const [cell, range] = [document.activeElement, caret];
  caret = undefined;
  if (!range || !(cell instanceof HTMLElement && cell.isContentEditable)) return;
  // A text that was replaced meanwhile, as by a suggestion, is selected whole.
  if (range.startContainer === cell || !cell.contains(range.startContainer))
    range.selectNodeContents(cell);
  getSelection()?.removeAllRanges();
  getSelection()?.addRange(range);
}

/** With `isLight`, a click outside closes it. @param {{title: string, class?: string, isLight?: boolean, children: Children}} props */
export function Dialog({ title, class: className, isLight, children }) {
  const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    <dialog
      ref={element}
      class={className}
      aria-label={title}
      closedby={isLight ? "any" : "closerequest"}
      onCancel={closeDialog}
    >
      {children}
    </dialog>
  );
}

/**
 * A dialog that closes when `submit` succeeds, and shows why if it throws. `beside` follows its buttons.
 * @param {{title: string, verb: string, class?: string, submit: () => unknown, beside?: Children, children: Children}} props
 */
export function Form({ title, verb, class: className, submit, beside, children }) {
  const [failure, setFailure] = useState("");
  const [busy, setBusy] = useState(false);
  /** @param {Event} event */
  async function onSubmit(event) {
    event.preventDefault();
    if (busy) return;
    const own = dialog.peek();
    setBusy(true);
    try {
      await holdKeys(Promise.resolve(submit()));
      if (dialog.peek() === own) closeDialog();
    } catch (error) {
      setFailure(messageOf(error));
    }
    setBusy(false);
  }
  return (
    <Dialog title={title} class={className}>
      <form
        onSubmit={onSubmit}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || event.defaultPrevented || isComposing(event)) return;
          const inField = /** @type {Element} */ (event.target).matches("input, select");
          if (inField || event.ctrlKey || event.metaKey) onSubmit(event);
        }}
      >
        <h2>{title}</h2>
        {children}
        <ErrorBanner message={failure} />
        <div class="buttons">
          <button type="submit" class="button primary" aria-busy={busy}>
            {verb}
          </button>
          <Button label="Cancel" onClick={closeDialog} />
          {beside}
        </div>
      </form>
    </Dialog>
  );
}
