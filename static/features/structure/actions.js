// Actions on dependencies, links and trees.

import { aboutIgt, onIgt, planned } from "../../state/action-context.js";
import { formSubmitter } from "../../state/form-submitter.js";
import { run } from "../../state/outbox.js";
import { picked, selectedItem } from "../../state/selection.js";
import { toggle } from "../../state/toggle.js";
import { quote } from "../../text/wording.js";
import { register, registerHidden } from "../../widgets/actions.js";
import { choose } from "../../widgets/Chooser.jsx";
import { askForText } from "../../widgets/TextForm.jsx";
import { endpointsOf, findLink, relink, selectedEndpoint, setHead, toggleLink } from "./editing.js";
import { dependencyTree, shownStructures, showStructure } from "./shown.js";
import { constituents, descendants } from "./tree-layout.js";

/** @import {Endpoint, Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */
/** @import {Plan} from "../../state/action-context.js" */

/** @param {string} role @param {(structure: Structure, igt: Igt) => Plan} plan */
const onStructure = (role, plan) =>
  onIgt((igt) =>
    shownStructures(igt, role)
      .map((structure) => plan(structure, igt))
      .find(Boolean),
  );

/**
 * An action on the word at one of these ends of a structure: the selected one, or else one that the
 * user is asked for.
 * @param {string} role @param {string[]} ends @param {string} question
 * @param {(structure: Structure, word: Endpoint, igt: Igt, end: string) => unknown} action
 */
function onWord(role, ends, question, action) {
  const selected = onStructure(role, (structure, igt) =>
    ends
      .map((end) => {
        const word = selectedEndpoint(igt, structure, end);
        return word && (() => action(structure, word, igt, end));
      })
      .find(Boolean),
  );
  const asked = onStructure(role, (structure, igt) => () => {
    const options = ends.flatMap((end) =>
      endpointsOf(igt, structure.ends[end]).map((word, at) => ({
        label: word.text,
        detail: `${igt.tierOf(word.item).label} ${at + 1}`,
        run: () => action(structure, word, igt, end),
      })),
    );
    choose(question, options);
  });
  return planned(() => selected.when() || (!selectedItem.value && asked.when()));
}

/** @param {(structure: Structure, word: Endpoint, igt: Igt) => unknown} action */
const onDependent = (action) => onWord("dependencies", ["dep"], "Which word?", action);

/** @param {boolean} add whether the word keeps the heads that it has */
const chooseHead = (add) =>
  onDependent((structure, word, igt) => {
    const options = endpointsOf(igt, structure.ends.head).flatMap((head, at) =>
      head === word
        ? []
        : {
            label: head.text,
            detail: String(at + 1),
            run: () => setHead(structure, word.name, head.name, add),
          },
    );
    const root = { label: "None: it is the root", run: () => setHead(structure, word.name, null) };
    choose(`The head of ${quote(word.text)}`, add ? options : [...options, root]);
  });

const link = onWord("links", ["target", "source"], "Link what?", (structure, word, igt, end) => {
  const isSource = end === "source";
  const options = endpointsOf(igt, structure.ends[isSource ? "target" : "source"]).map(
    (other, at) => {
      const [from, to] = isSource ? [word.name, other.name] : [other.name, word.name];
      const detail = `${at + 1}${findLink(structure, from, to) ? " · linked; choose to unlink" : ""}`;
      /** @param {boolean} instead */
      const join = (instead) =>
        instead ? relink(structure, from, to, end) : toggleLink(structure, from, to);
      return { label: other.text, detail, run: join };
    },
  );
  choose(`Link ${quote(word.text)} to… (with Shift, in place of its links)`, options);
});

/** @param {(structure: Structure, node: import("../../server/types.js").StructureItem, igt: Igt) => Plan} plan */
const onNode = (plan) =>
  onStructure("tree", (structure, igt) => {
    const node = structure.items.find(({ item }) => item === selectedItem.value?.key);
    return node && plan(structure, node, igt);
  });

const group = onStructure("tree", (structure, igt) => {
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
      run({ op: "group_nodes", tier: structure.tier, nodes });
    })
  );
});

const moveNode = onNode(({ items }, node, igt) => () => {
  const own = descendants(items, node.item);
  /** @param {string} key */
  const words = (key) =>
    [...descendants(items, key)]
      .flatMap((below) => igt.selected(igt.item(below).references.alignment ?? []) || [])
      .join(" ");
  /** @param {string | null} parent */
  const under = (parent) => () => run({ op: "move_node", node: node.item, parent });
  const options = items
    .filter(({ item, ends }) => !own.has(item) && !ends.leaf)
    .map(({ item }) => ({
      label: igt.item(item).value || "(no label)",
      detail: words(item),
      run: under(item),
    }));
  choose("Move the node under…", [...options, { label: "Nothing: detach it", run: under(null) }]);
});

/** @param {number | null} index */
const addNull = (index) =>
  onNode(
    ({ tier }, { item, ends }) =>
      !ends.leaf && (() => run({ op: "add_node", tier, label: "*", parent: item, index })),
  );

const brackets = onStructure("tree", ({ tier, brackets, ends }, igt) => () => {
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
});

register("Structure", [
  { id: "move-node", label: "Move the node…", keys: ["Mod+U"], ...moveNode },
  {
    id: "set-head",
    label: "Set the head…",
    keys: ["Mod+U"],
    whyNot: aboutIgt("Go to a word that a tier of dependencies covers, or to a tree node."),
    ...chooseHead(false),
  },
  { id: "add-head", label: "Add a further head…", ...chooseHead(true) },
  {
    id: "root",
    label: "Make it the root",
    ...onDependent((structure, word) => setHead(structure, word.name, null)),
  },
  {
    id: "link",
    label: "Link or unlink…",
    keys: ["Mod+L"],
    whyNot: aboutIgt("Go to a word or gloss that a word alignment covers."),
    ...link,
  },
  {
    id: "group",
    label: "Group",
    keys: ["Mod+G"],
    whyNot: aboutIgt("Pick words or nodes of a phrase structure first."),
    ...group,
  },
  {
    id: "ungroup",
    label: "Ungroup",
    keys: ["Mod+Shift+G"],
    whyNot: aboutIgt("Go to a tree node that has nodes under it."),
    ...onNode(
      (_, { item, children }) => children && (() => run({ op: "ungroup_node", node: item })),
    ),
  },
  { id: "null-first", label: "Add a null element first", ...addNull(0) },
  { id: "null-last", label: "Add a null element last", ...addNull(null) },
]);

register("Views of the structure", [
  {
    id: "brackets",
    label: "Edit the tree as brackets…",
    keys: ["Mod+B"],
    whyNot: aboutIgt("No phrase structure is shown here."),
    ...brackets,
  },
  {
    id: "dependency-tree",
    isReadOnly: true,
    label: "Show dependencies as arcs or as a tree",
    ...onStructure("dependencies", () => () => toggle(dependencyTree)),
  },
]);

registerHidden({ id: "show-structure", run: showStructure });
