// Follow the caret, and offer to make an item of selected text.

import { useLayoutEffect, useRef } from "preact/hooks";
import { caretIn } from "../../interlinear/caret.js";
import { current } from "../../state/igt-cache.js";
import { run } from "../../state/outbox.js";
import { selection, textRange, typing } from "../../state/selection.js";
import { toPoints } from "../../text/offsets.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { choose } from "../../widgets/Chooser.jsx";
import { showKey } from "../../widgets/keys.js";
import { standBeside } from "../../widgets/placement.js";

function noteCaret() {
  const cell = document.activeElement;
  if (!(cell instanceof HTMLElement && cell.dataset.item)) return;
  const [start = 0, end = 0] = (caretIn(cell) ?? []).map((at) =>
    toPoints(cell.textContent ?? "", at),
  );
  textRange.value = { item: cell.dataset.item, start, end };
}

document.addEventListener("selectionchange", noteCaret);
// The browser reports a change of selection late, and a shortcut may come first.
addEventListener("keydown", (event) => (event.ctrlKey || event.metaKey) && noteCaret(), true);

/** What the selected text could become, if anything. */
export function makeItem() {
  const [igt, range] = [current.value, textRange.value];
  if (!igt || !range || range.start === range.end || typing.value) return null;
  if (selection.value.item !== range.item || !igt.items.has(range.item)) return null;
  const above = igt.tierOf(range.item);
  if (above.grain !== "line" && igt.selected([range]) === igt.item(range.item).value) return null;
  const options = igt.view.tiers.flatMap(({ key, label, noun, attributes, segmenting }) => {
    const names = ["segmentation", "content", ...(segmenting ? ["alignment"] : [])];
    const attribute = names.find((name) => attributes[name] === above.key);
    const add = () => run({ op: "add_item", tier: key, attribute, expression: [range] });
    return attribute ? { label, noun, run: add } : [];
  });
  if (options.length > 1)
    return { noun: "item", run: () => choose("Make it an item of…", options) };
  if (options[0] || !["phrases", "translations"].includes(above.role)) return options[0];
  async function addWithTier() {
    const tier = (
      await run({ op: "add_tier", type: "words", parents: { segmentation: above.key } })
    )?.focus;
    if (tier) run({ op: "add_item", tier, expression: [range] });
  }
  return { noun: "word", run: addWithTier };
}

export function SelectionOffer() {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const offer = makeItem();
  const range = getSelection()?.rangeCount ? getSelection()?.getRangeAt(0) : undefined;
  useLayoutEffect(() => {
    if (box.current && range) standBeside(box.current, range, "over");
  });
  if (!offer || !range || range.collapsed) return null;
  return (
    <div ref={box} class="selection-offer">
      <ActionButton id="make-item">
        Make it {offer.noun === "item" ? "an" : "a"} {offer.noun} <kbd>{showKey("Mod+E")}</kbd>
      </ActionButton>
    </div>
  );
}
