// A piece of an article that is typed where it stands. The browser owns it while the user types.

import { useLayoutEffect, useRef } from "preact/hooks";
import { setCaret } from "../../interlinear/caret.js";
import { mayEdit } from "../../server/account.js";
import { focusRequest, typing } from "../../state/selection.js";
import { isComposing } from "../../widgets/keys.js";

/**
 * @typedef {object} Props
 * @property {string} slot names the field
 * @property {string} label
 * @property {string} value
 * @property {string} [class]
 * @property {string} [hint] stands in it while it is empty
 * @property {(text: string, seen: string) => Promise<unknown>} onChange is done once `value` is new
 */

class Text {
  /** What stood there when the typing began. @type {string | null} */
  seen = null;
  painted = "";
  sending = 0;

  /** @param {HTMLElement} element @param {Props} props */
  constructor(element, props) {
    this.element = element;
    this.props = props;
  }

  get text() {
    return this.element.textContent ?? "";
  }

  paint() {
    const { value } = this.props;
    if (this.seen !== null || this.sending) return;
    this.painted = value;
    if (this.text === value) return;
    this.element.textContent = value;
    if (document.activeElement === this.element) setCaret(this.element, value.length);
  }

  begin() {
    this.seen ??= this.painted;
    typing.value = this;
  }

  abandon() {
    this.seen = null;
    if (typing.peek() === this) typing.value = null;
    this.paint();
  }

  async commit() {
    const { seen } = this;
    if (seen === null) return;
    const text = (seen.includes("\n") ? this.text : this.text.replace(/\r?\n/g, " ")).trim();
    const isChanged = text !== seen.trim();
    if (!text) this.element.replaceChildren();
    this.painted = text;
    this.sending++;
    this.abandon();
    if (isChanged) await this.props.onChange(text, seen);
    this.sending--;
    this.paint();
  }
}

/** @param {Props} props */
export function InPlace(props) {
  const { slot, label, value, hint } = props;
  const request = focusRequest.value;
  const element = useRef(/** @type {HTMLSpanElement | null} */ (null));
  const text = useRef(/** @type {Text | null} */ (null));
  useLayoutEffect(() => {
    if (!element.current) return;
    if (text.current?.element !== element.current) text.current = new Text(element.current, props);
    text.current.props = props;
    text.current.paint();
    if (
      !request?.slot ||
      request !== focusRequest.peek() ||
      !`${slot}\n`.startsWith(`${request.slot}\n`)
    )
      return;
    focusRequest.value = null;
    if (request.text !== undefined) {
      text.current.painted = value;
      text.current.begin();
      element.current.textContent = request.text;
    }
    focusWhole(element.current);
  });
  useLayoutEffect(() => () => void text.current?.commit(), []);

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (isComposing(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Enter") {
      text.current?.commit();
      focusNext(element.current, event.shiftKey ? -1 : 1);
    } else if (event.key === "Escape" && text.current?.seen !== null) text.current?.abandon();
    else return;
    event.preventDefault();
  }
  if (!value && !mayEdit.value) return null;
  return (
    // biome-ignore lint/a11y/useSemanticElements: an input could not wrap, nor stand in a line of text
    <span
      ref={element}
      class={`in-place ${props.class ?? ""}`}
      role="textbox"
      tabIndex={0}
      contentEditable={mayEdit.value ? "plaintext-only" : false}
      dir="auto"
      spellcheck={false}
      autocapitalize="off"
      translate={false}
      aria-label={label}
      aria-placeholder={hint}
      aria-readonly={!mayEdit.value || undefined}
      onInput={() => text.current?.begin()}
      onCompositionStart={() => text.current?.begin()}
      // Looking at another window is not leaving the field.
      onBlur={() => document.activeElement !== element.current && text.current?.commit()}
      onKeyDown={onKey}
    />
  );
}

/** With all its text selected, so that typing replaces it. @param {Element | null | undefined} field */
function focusWhole(field) {
  if (!(field instanceof HTMLElement)) return;
  field.focus();
  if (field.isContentEditable) getSelection()?.selectAllChildren(field);
}

/** @param {HTMLElement | null} field @param {1 | -1} step */
function focusNext(field, step) {
  const all = [...(field?.closest(".article")?.querySelectorAll(".in-place") ?? [])];
  const main = all.filter((other) => other === field || !other.matches(".minor"));
  if (field) focusWhole(main[main.indexOf(field) + step]);
}
