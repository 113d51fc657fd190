// How a line of language compares with its gloss line, as the user types.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { rangeIn } from "../../interlinear/caret.js";
import { CellText } from "../../interlinear/cell-text.js";
import { get } from "../../server/http.js";
import { pendingText } from "../../state/outbox.js";
import { selectedTier, typing } from "../../state/selection.js";
import { toUnits } from "../../text/offsets.js";
import { quote } from "../../text/wording.js";
import { useAnswer, useWindowEvent } from "../../widgets/hooks.js";
import { compareLines, kindOf, lineTiers } from "./lines.js";

/** @import {Igt} from "../../state/igt.js" */
/** @typedef {{key: string, text: string, ranges: [number, number][]}} Parted */

const HIGHLIGHT = "lines-part";

/** The selected lines, or else the most finished, with what is being typed. @param {Igt} igt */
function useLines(igt) {
  const [, setKeystrokes] = useState(0);
  useWindowEvent("input", () => typing.peek() && setKeystrokes((number) => number + 1));
  const open = lineTiers(igt).filter((tier) => !tier.locked);
  const tier = open.find(({ key }) => key === selectedTier.value?.key) ?? open.at(-1);
  const cell = typing.value instanceof CellText ? typing.value : null;
  const lines = (tier?.items ?? []).map((key) => ({
    key,
    kind: kindOf(igt.item(key)),
    text:
      cell?.subject.item === key
        ? cell.text
        : (pendingText(igt.file, igt.key, key) ?? igt.item(key).value),
  }));
  return { tier, lines };
}

/** Whether the lines can be glossed word by word. @param {{igt: Igt}} props */
export function LineCounts({ igt }) {
  return (
    <span class="line-counts" role="status">
      {compareLines(useLines(igt).lines).map(({ agrees, text }, at) => (
        <span key={at} class={agrees ? "agrees" : "differs"}>
          {agrees ? `✓ ${text}` : text}
        </span>
      ))}
    </span>
  );
}

/**
 * Marks the words and glosses that do not go one to one. The server finds them, so that they are
 * those that segmenting would find.
 * @param {{igt: Igt}} props
 */
export function Parting({ igt }) {
  const element = useRef(/** @type {HTMLParagraphElement | null} */ (null));
  const { tier, lines } = useLines(igt);
  const differs = compareLines(lines)[0]?.agrees === false;
  const compared = differs ? lines.filter(({ kind }) => kind === "L" || kind === "G") : [];
  const texts = JSON.stringify(Object.fromEntries(compared.map(({ key, text }) => [key, text])));
  const { answer } = useAnswer(async () => {
    if (!tier || !differs) return [];
    const found = await get("partings", { file: igt.file, igt: igt.key, tier: tier.key, texts });
    return compared.map(({ key, text }) => ({ key, text, ranges: found[key] ?? [] }));
  }, [igt.file, igt.key, texts]);
  /** @type {Parted[]} */
  const parted = differs ? (answer ?? []) : [];

  useLayoutEffect(() => mark(element.current?.parentElement, parted));
  useLayoutEffect(() => () => void CSS.highlights?.delete(HIGHLIGHT), []);

  const [first] = parted.flatMap(({ text, ranges }) =>
    ranges.map(([start, end]) => [...text].slice(start, end).join("")),
  );
  return (
    <p ref={element} class="line-parting" role="status">
      {first && `The lines part at ${quote(first)}.`}
    </p>
  );
}

/** Marks that are there move with the typing until the answer for it comes. @param {Element | null | undefined} section @param {Parted[]} parted */
function mark(section, parted) {
  const cells = [...(section?.querySelectorAll("span.cell") ?? [])];
  const marks = [];
  for (const { key, text, ranges } of parted) {
    const cell = cells.find((other) => other.getAttribute("data-item") === key);
    if (!(cell instanceof HTMLElement) || cell.textContent !== text) return;
    marks.push(...ranges.map(([a, b]) => rangeIn(cell, toUnits(text, a), toUnits(text, b))));
  }
  CSS.highlights?.set(HIGHLIGHT, new Highlight(...marks));
}
