// Actions on the selected word, morpheme, gloss or other item.

import { aboutItem, onIgt, onItem } from "../../state/action-context.js";
import { isAnnotation, isStructure } from "../../state/igt.js";
import { run, submit } from "../../state/outbox.js";
import { textRange } from "../../state/selection.js";
import { quote } from "../../text/wording.js";
import { register } from "../../widgets/actions.js";
import { choose } from "../../widgets/Chooser.jsx";
import { askForText } from "../../widgets/TextForm.jsx";
import { makeItem } from "./MakeItemButton.jsx";

/** Lines have actions of their own. @param {import("../../server/types.js").Tier} tier */
const hasTokens = (tier) => !isStructure(tier) && tier.role !== "lines";

/** @param {boolean} before */
const insert = (before) =>
  onItem(({ key, noun, value }, tier) => {
    const title = `A new ${noun} ${before ? "before" : "after"} ${quote(value)}`;
    const add = (/** @type {string} */ text) =>
      submit({ op: "insert_item", item: key, text, before });
    return hasTokens(tier) && (() => askForText({ title, label: "Text", verb: "Insert" }, add));
  });

/** @param {1 | -1} by */
const move = (by) =>
  onItem(({ key }, tier, igt) => {
    const isPossible = !isStructure(tier) && igt.neighbour(key, by);
    return isPossible && (() => run({ op: "move_item", item: key, by }));
  });

/** @param {string} verb @param {(noun: string) => string} reason */
const cannotBe = (verb, reason) =>
  aboutItem(({ noun }, tier) =>
    isStructure(tier)
      ? `This ${noun} is part of a structure, and cannot be ${verb}.`
      : reason(noun),
  );

/** @param {1 | -1} by */
const shift = (by) =>
  onItem(
    ({ key }, tier) => isAnnotation(tier) && (() => run({ op: "shift_items", item: key, by })),
  );

const split = onItem(({ key, value }, tier) => {
  const at = textRange.value?.item === key ? textRange.value.start : 0;
  const isInside = hasTokens(tier) && at > 0 && at < [...value].length;
  return isInside && (() => run({ op: "split_item", item: key, at }, { caret: "start" }));
});

const merge = onItem(({ key }, tier, igt) => {
  const next = hasTokens(tier) && igt.neighbour(key, 1);
  return next && (() => run({ op: "merge_items", items: [key, next] }));
});

const attach = onItem(({ key, value }, tier, igt) => {
  if (!isAnnotation(tier) || "segmentation" in tier.attributes) return null;
  const options = igt.tier(tier.anchor ?? "").items.map((item, at) => ({
    label: igt.item(item).value,
    detail: String(at + 1),
    run: () =>
      run({
        op: "set_reference",
        item: key,
        attribute: "alignment",
        expression: [{ item, whole: true }],
      }),
  }));
  return () => choose(`Put ${quote(value)} under…`, options);
});

register("Words and glosses", [
  {
    id: "make-item",
    label: "Make an item of {the selected text}",
    keys: ["Mod+E"],
    whyNot: "Select some characters of a sentence, a word or a line first.",
    ...onIgt(
      () => makeItem()?.run,
      (igt) => textRange.value && quote(igt.selected([textRange.value])),
    ),
  },
  {
    id: "split",
    label: "Split {} at the caret",
    keys: ["Mod+Shift+J"],
    whyNot: cannotBe(
      "split",
      (noun) => `Put the caret inside the ${noun}: a split needs text on both sides.`,
    ),
    ...split,
  },
  {
    id: "merge",
    label: "Merge {} with the next",
    keys: ["Mod+J"],
    whyNot: cannotBe(
      "merged",
      (noun) =>
        `No ${noun === "line" ? "line of its kind" : noun} follows this one to merge it with.`,
    ),
    ...merge,
  },
  { id: "insert-before", label: "Insert before {}…", ...insert(true) },
  { id: "insert-after", label: "Insert after {}…", ...insert(false) },
  {
    id: "shift-back",
    label: "Shift the run back from {here}",
    keys: ["Alt+Shift+ArrowLeft"],
    ...shift(-1),
  },
  {
    id: "shift-on",
    label: "Shift the run on from {here}",
    keys: ["Alt+Shift+ArrowRight"],
    ...shift(1),
  },
  {
    id: "move-back",
    label: "Move {} earlier",
    keys: ["Alt+Shift+ArrowLeft"],
    whyNot: cannotBe("moved", (noun) => `This ${noun} is already the first.`),
    ...move(-1),
  },
  {
    id: "move-on",
    label: "Move {} later",
    keys: ["Alt+Shift+ArrowRight"],
    whyNot: cannotBe("moved", (noun) => `This ${noun} is already the last.`),
    ...move(1),
  },
  { id: "attach", label: "Re-attach {}…", ...attach },
  {
    id: "delete",
    label: "Delete {the item}",
    keys: ["Mod+Shift+K", "Delete"],
    whyNot: aboutItem(() => false),
    ...onItem(
      ({ key }, { role }) => role !== "lines" && (() => run({ op: "delete_item", item: key })),
    ),
  },
  {
    id: "delete-token",
    label: "Delete {the item}, but keep its text",
    ...onItem(
      ({ key, places }) =>
        places.length && (() => run({ op: "delete_item", item: key, keep_text: true })),
    ),
  },
]);
