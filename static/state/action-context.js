// Actions that need a context, such as a selected word.
//
// Each context gives an action both what it acts on and the name of that, so the two cannot differ.

import { currentFile } from "./files.js";
import { current } from "./igt-cache.js";
import { showsIgt } from "./route.js";
import { selectedItem, selectedTier, selection } from "./selection.js";
import { igtName, itemName, tierLabel } from "./targets.js";

/** @import {FileState, Item, Tier} from "../server/types.js" */
/** @import {Igt} from "./igt.js" */

/**
 * The `when` and `run` of an action that can be done whenever `plan` returns a way to do it.
 * @param {() => Plan} plan
 * @typedef {(() => unknown) | false | undefined | null | "" | 0} Plan
 */
export function planned(plan) {
  return { when: plan, run: () => (plan() || undefined)?.() };
}

/** @param {(file: FileState) => unknown} action */
export const onFile = (action) => ({
  whyNot: "Open a file first.",
  target: () => `the file ${currentFile.value?.name}`,
  ...planned(() => currentFile.value && action.bind(null, currentFile.value)),
});

/** @param {(igt: Igt) => Plan} plan @param {(igt: Igt) => unknown} [name] of its target */
export const onIgt = (plan, name = igtName) => ({
  ...planned(() => showsIgt.value && current.value && plan(current.value)),
  target: () => current.value && name(current.value),
});

/** @param {(igt: Igt) => unknown} action @param {(igt: Igt) => unknown} [name] */
export const onReadable = (action, name) =>
  onIgt((igt) => !igt.view.damage && (() => action(igt)), name);

/** @param {(tier: Tier, igt: Igt) => Plan} plan */
export const onRow = (plan, noun = "row") =>
  onIgt(
    (igt) => selectedTier.value && plan(selectedTier.value, igt),
    (igt) => selectedTier.value && `the ${noun} ${tierLabel(selectedTier.value, igt)}`,
  );

/** Unlike a row, a tier is in the file. @param {(tier: Tier, igt: Igt) => Plan} plan */
export const onTier = (plan) =>
  onRow((tier, igt) => !igt.isBlank(tier.key) && plan(tier, igt), "tier");

/** @param {(item: Item, tier: Tier, igt: Igt) => Plan} plan */
export const onItem = (plan) => ({
  ...onTier(
    (tier, igt) => !tier.locked && selectedItem.value && plan(selectedItem.value, tier, igt),
  ),
  target: selectedName,
});

/** The selected item, or what a blank cell stands under, or else the tier. */
export function selectedName() {
  const [igt, tier] = [current.value, selectedTier.value];
  const item = selectedItem.value ?? igt?.items.get(selection.value.target ?? "");
  return igt && (item ? itemName(item, igt) : tier && `the tier ${tierLabel(tier, igt)}`);
}

/**
 * The `whyNot` of an action on the selected item.
 * @param {(item: Item, tier: Tier) => string | false} reason
 */
export const aboutItem = (reason) => () => {
  const [item, tier] = [selectedItem.value, selectedTier.value];
  if (!showsIgt.value || !item || !tier) return "Go to a cell that has text first.";
  return tier.locked ? "Raw lines are kept as they were found." : reason(item, tier);
};

/** The `whyNot` of an action on an IGT, once one is on the screen. @param {string} reason */
export const aboutIgt = (reason) => () =>
  Boolean(showsIgt.value && current.value && !current.value.view.damage) && reason;
