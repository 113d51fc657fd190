// Actions on source lines.

import { aboutIgt, aboutItem, onIgt, onItem, selectedName } from "../../state/action-context.js";
import { run } from "../../state/outbox.js";
import { selectedItem, textRange } from "../../state/selection.js";
import { register } from "../../widgets/actions.js";
import { choose } from "../../widgets/Chooser.jsx";
import { askForLine, askForTags } from "./LineForm.jsx";
import { kindOf, lineTiers, missingLines } from "./lines.js";

/** @import {Item, Tier} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */
/** @import {Plan} from "../../state/action-context.js" */

export const LINE_ACTIONS = "Source lines";

/** @param {(line: Item, tier: Tier, igt: Igt) => Plan} plan */
const onLine = (plan) =>
  onItem((line, tier, igt) => tier.role === "lines" && plan(line, tier, igt));

/** The caret's offset in a line, if there is text on both sides of it. @param {Item} line */
function caretInside({ key, value }) {
  const at = textRange.value?.item === key ? textRange.value.start : 0;
  const points = [...value];
  const sides = [points.slice(0, at), points.slice(at)];
  return sides.every((side) => side.join("").trim()) ? at : 0;
}

/** The lines of the same kind as this one, before and after it. @param {Igt} igt @param {Item} line */
function sameKindNeighbours(igt, line) {
  const { items } = igt.tier(line.tier);
  const alike = items.filter((key) => kindOf(igt.item(key)) === kindOf(line));
  const at = alike.indexOf(line.key);
  return { before: at > 0, after: at < alike.length - 1 };
}

/** @param {Tier} tier @param {string} item a line of the state before */
export const restoreLine = (tier, item) => run({ op: "restore_line", item, tier: tier.key });

const add = onIgt((igt) => {
  const open = lineTiers(igt).filter((tier) => !tier.locked);
  const own = open.find((tier) => tier.key === selectedItem.value?.tier);
  const tier = own ?? open.at(-1);
  return tier && (() => askForLine(tier, own && selectedItem.value?.key));
});

const restoreDeleted = onIgt((igt) => {
  const options = lineTiers(igt).flatMap((tier) =>
    missingLines(igt, tier).map((line) => ({
      label: line.value.trim(),
      detail: `into the ${tier.state} lines`,
      run: () => restoreLine(tier, line.key),
    })),
  );
  return options.length && (() => choose("Restore a deleted line", options));
});

/** An action on a line of language in the most finished state. @param {(line: Item, igt: Igt) => Plan} plan */
const onExample = (plan) =>
  onIgt((igt) => {
    const line = selectedItem.value;
    return (
      line?.tier === lineTiers(igt).at(-1)?.key && line && kindOf(line) === "L" && plan(line, igt)
    );
  }, selectedName);

register(LINE_ACTIONS, [
  {
    id: "tag-line",
    label: "Set the tags and judgment of {the line}…",
    keys: ["Shift+F2"],
    whyNot: aboutItem(() => "Only a source line has tags."),
    ...onLine((line) => () => askForTags(line)),
  },
  {
    id: "add-line",
    label: "Add a line to {the IGT}…",
    keys: ["Mod+Shift+L"],
    whyNot: aboutIgt("This IGT has no source lines that can be edited."),
    ...add,
  },
  {
    id: "join-lines",
    label: "Join {} with the next line of its kind",
    keys: ["Mod+J"],
    ...onLine(
      (line, _, igt) =>
        sameKindNeighbours(igt, line).after && (() => run({ op: "join_lines", item: line.key })),
    ),
  },
  {
    id: "split-line",
    label: "Split {the line} at the caret",
    keys: ["Mod+Shift+J"],
    ...onLine((line) => {
      const at = caretInside(line);
      return at && (() => run({ op: "split_line", item: line.key, at }, { caret: "start" }));
    }),
  },
  {
    id: "restore-line",
    label: "Restore {the line} from the state before",
    keys: ["Shift+F4"],
    whyNot: aboutItem(() => "Only a source line that comes from an earlier one can be restored."),
    ...onLine(
      ({ key }, _, igt) =>
        igt.targets(key, "alignment").length && (() => run({ op: "restore_line", item: key })),
    ),
  },
  { id: "restore-deleted", label: "Restore a deleted line of {the IGT}…", ...restoreDeleted },
  {
    id: "delete-line",
    label: "Delete {the line}",
    keys: ["Mod+Shift+K"],
    ...onLine((line) => () => run({ op: "delete_item", item: line.key })),
  },
  {
    id: "split-below",
    label: "Split the double example: the second begins at {this line}",
    ...onExample(
      (line, igt) =>
        sameKindNeighbours(igt, line).before &&
        (() => run({ op: "split_example", item: line.key })),
    ),
  },
  {
    id: "split-beside",
    label: "Split the double example: the second begins at the caret in {this line}",
    ...onExample((line, igt) => {
      const at = !igt.tier(line.tier).locked && caretInside(line);
      return at && (() => run({ op: "split_example", item: line.key, at }));
    }),
  },
]);
