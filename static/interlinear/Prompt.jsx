// A question beside the cell that raised it. It leaves the focus alone, so typing can go on.

import { useLayoutEffect } from "preact/hooks";
import { route } from "../state/route.js";
import { selection, typing } from "../state/selection.js";
import { useWindowEvent } from "../widgets/hooks.js";
import { keyName, showKey } from "../widgets/keys.js";
import { questions } from "../widgets/messages.js";
import { useBeside } from "../widgets/placement.js";
import { byData, cells } from "./navigation.js";

export function Prompt() {
  const [question] = questions.value;
  return question ? <Question key={question} question={question} /> : null;
}

/** @param {{question: (typeof questions.value)[number]}} props */
function Question({ question }) {
  const { message, choices, igt, slot, dismissal = "Cancel" } = question;
  const elsewhere = igt && igt !== route.value.igt;
  /** @param {string | null} id */
  const answer = (id) => question.answer({ id });

  const selector = slot ? byData("slot", slot) : byData("item", selection.peek().item ?? "");
  const cell = () => (elsewhere ? undefined : cells(selector)[0]);
  const { box, place } = useBeside(() => cell() ?? document.querySelector(".view-header"));
  useLayoutEffect(() => {
    const asked = cell();
    asked?.setAttribute("data-asked", "");
    return () => asked?.removeAttribute("data-asked");
  });
  useWindowEvent("resize", place);
  useWindowEvent("keydown", (event) => {
    const isWriting =
      event.target instanceof Element &&
      event.target.matches("input[type=text], textarea, [contenteditable]");
    const name = keyName(event);
    if (!name || name.startsWith("Mod+")) return;
    // A digit may be the beginning of a gloss, so in a cell it answers only with Alt.
    if (name === "Escape" ? typing.peek() : isWriting && !name.startsWith("Alt+")) return;
    // By position too, since on many layouts the digits need Shift.
    const digit = /^(?:Alt\+)?(\d)$/.exec(name)?.[1] ?? /^Digit(\d)$/.exec(event.code)?.[1];
    const choice = choices[Number(digit) - 1];
    if (choice || name === "Escape") answer(choice?.id ?? null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  });

  return (
    <div
      ref={box}
      class="prompt"
      role="alertdialog"
      aria-labelledby="prompt-message"
      onMouseDown={(event) => event.preventDefault()}
    >
      <p id="prompt-message" role="alert">
        {elsewhere && <strong>In {igt}: </strong>}
        {message}
      </p>
      {choices.map(({ id, label, preview = [] }, at) => (
        <button key={id} type="button" data-choice={id} onClick={() => answer(id)}>
          <kbd>{showKey(`Alt+${at + 1}`)}</kbd>
          <span>{label}</span>
          <span class="preview">
            {preview.map((text, n) => (
              <bdi key={n}>{text || "(empty)"}</bdi>
            ))}
          </span>
        </button>
      ))}
      <button type="button" class="quiet" onClick={() => answer(null)}>
        <kbd>Esc</kbd>
        <span>{dismissal}</span>
      </button>
    </div>
  );
}
