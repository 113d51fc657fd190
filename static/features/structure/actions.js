// Actions on dependencies, links and trees.

import { aboutIgt, onIgt, selectedName } from "../../state/action-context.js";
import { formSubmitter } from "../../state/form-submitter.js";
import { run } from "../../state/outbox.js";
import { picked, selectedItem } from "../../state/selection.js";
import { tierLabel } from "../../state/targets.js";
import { quote } from "../../text/wording.js";
import { register, registerHidden } from "../../widgets/actions.js";
import { choose } from "../../widgets/Chooser.jsx";
import { showError } from "../../widgets/messages.js";
import { askForText } from "../../widgets/TextForm.jsx";
import { endpointsOf, moveNode, quoted, selectedEndpoint, setHead } from "./editing.js";
import { nameNow } from "./serials.js";
import { showStructure, structuresOf } from "./shown.js";
import { constituents, descendants } from "./tree-layout.js";
import { chooseHead, chooseLink, selectedPlaces, withWord } from "./word-lists.js";

/** @import {Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */
/** @import {Place} from "./word-lists.js" */
/** @import {Plan} from "../../state/action-context.js" */

/** @param {string} role @param {(structure: Structure, igt: Igt) => Plan} plan @param {(igt: Igt) => unknown} name of its target */
const onStructure = (role, plan, name) =>
  onIgt(
    (igt) =>
      structuresOf(igt, role)
        .map((structure) => plan(structure, igt))
        .find(Boolean),
    name,
  );

/**
 * An action on the word at one of these ends of a structure: the selected one, or else one that the
 * user is asked for.
 * @param {string} role @param {string[]} ends @param {string} question @param {(place: Place) => unknown} action
 */
const onWord = (role, ends, question, action) =>
  onStructure(
    role,
    (_, igt) => () => withWord(igt, role, ends, question, action),
    (igt) => {
      const [place, ...others] = selectedPlaces(igt, role, ends);
      return place && !others.length && quote(place.word.text);
    },
  );

/** @param {string} question @param {(place: Place) => unknown} action */
const onDependent = (question, action) => onWord("dependencies", ["dep"], question, action);

/** @param {(structure: Structure, node: import("../../server/types.js").StructureItem, igt: Igt) => Plan} plan */
const onNode = (plan) =>
  onStructure(
    "tree",
    (structure, igt) => {
      const node = structure.items.find(({ item }) => item === selectedItem.value?.key);
      return node && plan(structure, node, igt);
    },
    selectedName,
  );

const group = onStructure(
  "tree",
  (structure, igt) => {
    const own = structure.items.find(({ item }) => item === selectedItem.value?.key)?.item;
    const names = picked.value.length
      ? picked.value
      : [own ?? selectedEndpoint(igt, structure, "leaf")?.name ?? ""];
    const words = endpointsOf(igt, structure.ends.leaf).map(({ name }) => name);
    const nodes = constituents(structure.items, words, names);
    return (
      nodes.length &&
      (() => {
        picked.value = [];
        showStructure(structure.tier);
        run({ op: "group_nodes", tier: structure.tier, nodes });
      })
    );
  },
  (igt) => picked.value.map((name) => quoted(igt, name)).join(", ") || selectedName(),
);

const chooseParent = onNode(({ items }, node, igt) => () => {
  const own = descendants(items, node.item);
  /** @param {string} key */
  const words = (key) =>
    [...descendants(items, key)]
      .flatMap((below) => igt.selected(igt.item(below).references.alignment ?? []) || [])
      .join(" ");
  /** @param {string | null} parent */
  const under = (parent) => () => {
    const [moved, onto] = [nameNow(igt, node.item), parent && nameNow(igt, parent)];
    if (moved && onto !== undefined) moveNode(igt.latest, moved, onto);
    else showError("That part of the tree has changed meanwhile. Choose it again.");
  };
  const options = items
    .filter(({ item, ends }) => !own.has(item) && !ends.leaf)
    .map(({ item }) => ({
      label: igt.item(item).value || "(no label)",
      detail: words(item),
      run: under(item),
    }));
  choose(`Move ${quote(`${igt.item(node.item).value} ${words(node.item)}`.trim())} under…`, [
    ...options,
    { label: "Nothing: detach it", run: under(null) },
  ]);
});

/** @param {number | null} index */
const addNull = (index) =>
  onNode(
    ({ tier }, { item, ends }) =>
      !ends.leaf && (() => run({ op: "add_node", tier, label: "*", parent: item, index })),
  );

const brackets = onStructure(
  "tree",
  ({ tier, brackets, ends }, igt) =>
    () => {
      showStructure(tier);
      const value =
        brackets ||
        `(S ${endpointsOf(igt, ends.leaf)
          .map(({ text }) => text.replace(/[\s()[\]\\]/g, "\\$&"))
          .join(" ")})`;
      const form = {
        title: `${igt.tier(tier).label} in brackets`,
        label: "Tree",
        verb: "Apply",
        value,
        rows: 14,
      };
      const submit = formSubmitter();
      askForText(form, (text) => submit({ op: "set_tree", tier, text }));
    },
  (igt) =>
    structuresOf(igt, "tree").map(({ tier }) => `the tier ${tierLabel(igt.tier(tier), igt)}`)[0],
);

register("Structure", [
  { id: "move-node", label: "Move {the node}…", keys: ["Mod+U"], ...chooseParent },
  {
    id: "set-head",
    label: "Set the head of {a word}…",
    keys: ["Mod+U"],
    ...onDependent("Set the head of which word?", (place) => chooseHead(place, false)),
  },
  {
    id: "add-head",
    label: "Add a further head to {a word}…",
    ...onDependent("Add a head to which word?", (place) => chooseHead(place, true)),
  },
  {
    id: "root",
    label: "Make {a word} the root",
    ...onDependent("Which word is the root?", ({ igt, structure, word }) =>
      setHead(igt, structure, word.name, null),
    ),
  },
  {
    id: "link",
    label: "Link or unlink {}…",
    keys: ["Mod+L"],
    ...onWord("links", ["target", "source"], "Link what?", chooseLink),
  },
  {
    id: "group",
    label: "Group {}",
    keys: ["Mod+G"],
    whyNot: aboutIgt("Pick words or nodes of a phrase structure first."),
    ...group,
  },
  {
    id: "ungroup",
    label: "Ungroup {}",
    keys: ["Mod+Shift+G"],
    whyNot: aboutIgt("Go to a tree node that has nodes under it."),
    ...onNode(
      (_, { item, children }) => children && (() => run({ op: "ungroup_node", node: item })),
    ),
  },
  { id: "null-first", label: "Add a null element first in {the node}", ...addNull(0) },
  { id: "null-last", label: "Add a null element last in {the node}", ...addNull(null) },
]);

// The letters that were meant for the list must not overwrite a cell.
for (const { key, role, name } of [
  { key: "Mod+U", role: "dependencies", name: "dependencies" },
  { key: "Mod+L", role: "links", name: "word alignment" },
]) {
  const refuse = () => {
    document.querySelector("main")?.focus();
    getSelection()?.removeAllRanges();
    showError(`This IGT has no ${name}. Enrich it, or add a tier.`);
  };
  const when = onIgt((igt) => !structuresOf(igt, role).length && refuse);
  registerHidden({ id: `no-${role}`, keys: [key], ...when });
}

register("The picture", [
  {
    id: "brackets",
    label: "Edit {the tree} as brackets…",
    keys: ["Mod+B"],
    whyNot: aboutIgt("No phrase structure is in this IGT. Enrich it, or add a tier."),
    ...brackets,
  },
]);
