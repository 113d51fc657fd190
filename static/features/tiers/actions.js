// Actions on tiers.

import { inspectTier } from "../../interlinear/TierLabel.jsx";
import { get } from "../../server/http.js";
import { onIgt, onRow, onTier } from "../../state/action-context.js";
import { isStructure } from "../../state/igt.js";
import { allSent, run, submit } from "../../state/outbox.js";
import { route } from "../../state/route.js";
import { setRows, toggleRow } from "../../state/rows.js";
import { requestFocus } from "../../state/selection.js";
import { perform, register } from "../../widgets/actions.js";
import { choose } from "../../widgets/Chooser.jsx";
import { holdKeys } from "../../widgets/held-keys.js";
import { showError } from "../../widgets/messages.js";
import { askForText } from "../../widgets/TextForm.jsx";
import { openCustomTier } from "./CustomTier.jsx";
import { openTokenize } from "./Tokenize.jsx";

/** @param {import("../../state/igt.js").Igt} igt */
async function chooseNewTier(igt) {
  await allSent();
  /** @type {{label: string}[]} */
  const tiers = await get("new-tiers", { file: igt.file, igt: igt.key });
  const options = tiers.map(({ label, ...fields }) => ({
    label,
    run: async () => perform("show-structure", (await run({ op: "add_tier", ...fields }))?.focus),
  }));
  choose("Add a tier", [
    ...options,
    { label: "A tier of another type…", run: () => openCustomTier(igt) },
  ]);
}

/** @param {string} op */
const runOnTier = (op) => onTier((tier) => () => run({ op, tier: tier.key }));

/** @param {1 | -1} step */
const move = (step) =>
  onTier((tier, igt) => {
    const siblings = igt.view.tiers.filter(
      (other) =>
        other.anchor === tier.anchor &&
        other.rank === tier.rank &&
        isStructure(other) === isStructure(tier),
    );
    if (igt.view.has_chosen_rows) siblings.sort((one, two) => (one.row ?? 0) - (two.row ?? 0));
    const other = siblings[siblings.indexOf(tier) + step];
    const [first, second] = step < 0 ? [tier, other] : [other, tier];
    if (!first || !second) return false;
    const [one, two] = [igt.rowOf(first), igt.rowOf(second)];
    if (igt.view.has_chosen_rows && one && two && one !== two) {
      return () => setRows(igt.rows.map((row) => (row === one ? two : row === two ? one : row)));
    }
    return () => run({ op: "move_tier", tier: first.key, before: second.key });
  });

const rename = onTier(({ key, label, attributes }) => () => {
  const form = {
    title: `Rename ${label}, with every reference to it`,
    label: "Id",
    verb: "Rename",
    value: attributes.id,
  };
  askForText(form, async (id) => {
    await submit({ op: "set_attributes", tier: key, attributes: { id } });
    allSent().then(() => requestFocus({ igt: route.peek().igt ?? "", item: id }));
  });
});

const select = onIgt((igt) => () => {
  const options = igt.view.tiers.map(({ key, label }) => ({
    label,
    detail: key,
    run: () => inspectTier(key),
  }));
  choose("Select a tier", options);
});

register("Adding tiers", [
  {
    id: "add-tier",
    label: "Add a tier to {the IGT}…",
    ...onIgt((igt) => !igt.view.damage && (() => holdKeys(chooseNewTier(igt).catch(showError)))),
  },
  { id: "select-tier", isReadOnly: true, label: "Select a tier…", ...select },
]);

register("This tier", [
  {
    id: "tokenize",
    label: "Tokenize {}…",
    ...onTier((tier) => tier.segmenting && (() => openTokenize(tier))),
  },
  { id: "rename-tier", label: "Rename {the tier}…", ...rename },
  { id: "duplicate-tier", label: "Duplicate {the tier}", ...runOnTier("duplicate_tier") },
  { id: "tier-up", label: "Move {the tier} up", ...move(-1) },
  { id: "tier-down", label: "Move {the tier} down", ...move(1) },
  {
    id: "hide-tier",
    label: "Hide or show {the row}",
    ...onRow((tier, igt) => {
      const row = igt.rowOf(tier);
      const inText = route.value.view === "text";
      return row && (inText || tier.role !== "phrases") && (() => toggleRow(igt, row, inText));
    }),
  },
  {
    id: "tier-metadata",
    label: "Metadata of {the tier}…",
    ...onTier(
      ({ key, label, metadata }) =>
        () =>
          perform("edit-metadata", { name: label, metadata, owner: { tier: key } }),
    ),
  },
  { id: "delete-tier", label: "Delete {the tier}", ...runOnTier("delete_tier") },
]);
