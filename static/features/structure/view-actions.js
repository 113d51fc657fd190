// Actions on what the picture shows, and how large.

import { aboutIgt, onIgt, planned } from "../../state/action-context.js";
import { closure, isStructure } from "../../state/igt.js";
import { current } from "../../state/igt-cache.js";
import {
  picked,
  requestFocus,
  selectedItem,
  selectedTier,
  selection,
  typing,
} from "../../state/selection.js";
import { folded } from "../../state/settings.js";
import { itemName } from "../../state/targets.js";
import { toggle, toggleIn } from "../../state/toggle.js";
import { registerHidden, registerReadOnly } from "../../widgets/actions.js";
import { endpointsOf, selectedEndpoint } from "./editing.js";
import { foldOf } from "./folding.js";
import { serialsOf } from "./serials.js";
import {
  dependencyTree,
  fillsWindow,
  foldedSerials,
  shownStructures,
  shownTree,
  showStructure,
  treesOf,
} from "./shown.js";
import { viewport } from "./viewport.js";
import { STEP } from "./zoom.js";

/** @import {Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */
/** @import {Viewport} from "./viewport.js" */

const NO_PICTURE = aboutIgt("No picture is shown here.");

/** What was selected in the picture may leave it, and must not be acted on unseen. @param {Structure} tree */
export function showTree({ tier }) {
  const frame = viewport.peek()?.frame;
  typing.peek()?.commit();
  if (frame?.contains(document.activeElement)) frame.focus();
  const selected = selectedTier.peek();
  if (selection.peek().end || (selected && isStructure(selected))) selection.value = {};
  picked.value = [];
  folded.value = { ...folded.peek(), Structure: false };
  showStructure(tier);
}

/** @param {1 | -1} step */
const toTree = (step) => ({
  whyNot: aboutIgt("No picture with another tree is shown here."),
  ...onIgt((igt) => {
    const [trees, shown] = [treesOf(igt), shownTree(igt)];
    const next = viewport.value && shown && trees.at((trees.indexOf(shown) + step) % trees.length);
    return next && next !== shown && (() => showTree(next));
  }),
});

/** @param {(own: Viewport) => void} action */
const onViewport = (action) => ({
  whyNot: NO_PICTURE,
  ...planned(() => viewport.value && action.bind(null, viewport.value)),
});

/** The selected node or arc, or that of the selected word, or else the phrase over it. @param {Igt} igt */
function foldable(igt) {
  const tree = viewport.value && shownTree(igt);
  if (!tree) return undefined;
  const end = tree.ends.dep ? "dep" : "leaf";
  const word = selectedEndpoint(igt, tree, end)?.name ?? "";
  const own =
    tree.items.find(({ item }) => item === selectedItem.value?.key) ??
    tree.items.find(({ ends }) => ends[end]?.includes(word));
  if (!own) return undefined;
  const order = endpointsOf(igt, tree.ends[end]).map(({ name }) => name);
  /** @param {string} key */
  const parents = (key) => tree.items.flatMap((it) => (it.children?.includes(key) ? it.item : []));
  const keys = own.ends.leaf ? [...closure([own.item], parents)] : [own.item];
  const around = keys.flatMap((key) => foldOf(tree.items, order, key) ?? []);
  return (
    around.findLast(({ item }) => isFolded(igt, item)) ??
    around.find((it) => it.item === own.item || it.words.length)
  );
}

/** @param {Igt} igt @param {string} [item] */
const isFolded = (igt, item = "") => foldedSerials.value.includes(serialsOf(igt).get(item) ?? 0);

const fold = onIgt(
  (igt) => {
    const found = foldable(igt);
    return (
      found &&
      (() => {
        // The selection would hold the fold open.
        const { item, end } = selection.value;
        if (found.items.includes(item ?? "") || found.words.includes(end ?? ""))
          requestFocus({ igt: igt.key, item: found.item });
        toggleIn(foldedSerials, serialsOf(igt).get(found.item) ?? 0);
      })
    );
  },
  (igt) => `the subtree of ${itemName(igt.item(foldable(igt)?.item ?? ""), igt)}`,
);

// No letter alone is a shortcut: by habit it would be pressed in a cell, and replace its text.
registerReadOnly("The picture", [
  { id: "next-tree", label: "Show the next tree", keys: ["Alt+T"], ...toTree(1) },
  { id: "previous-tree", label: "Show the previous tree", keys: ["Alt+Shift+T"], ...toTree(-1) },
  {
    id: "fill-window",
    label: "Let the picture fill the window",
    keys: ["Mod+Shift+F"],
    isOn: () => fillsWindow.value,
    ...onViewport(({ frame }) => {
      toggle(fillsWindow);
      if (fillsWindow.value && !frame.contains(document.activeElement)) frame.focus();
    }),
  },
  {
    id: "zoom-in",
    label: "Zoom in",
    keys: ["+", "=", "Alt+I"],
    ...onViewport((it) => it.zoomBy(STEP)),
  },
  {
    id: "zoom-out",
    label: "Zoom out",
    keys: ["-", "Alt+O"],
    ...onViewport((it) => it.zoomBy(1 / STEP)),
  },
  {
    id: "zoom-fit",
    label: "Fit the picture",
    keys: ["0", "Alt+W"],
    ...onViewport((it) => it.fit()),
  },
  {
    id: "fold",
    label: "Fold or unfold {the subtree}",
    keys: ["Alt+H"],
    whyNot: aboutIgt("Go to a phrase, or to a word that has dependents."),
    isOn: () => Boolean(current.value && isFolded(current.value, foldable(current.value)?.item)),
    ...fold,
  },
  {
    id: "unfold-all",
    label: "Unfold all subtrees",
    when: () => foldedSerials.value.length,
    run: () => {
      foldedSerials.value = [];
    },
  },
  {
    id: "dependency-tree",
    label: "Show dependencies as arcs or as a tree",
    ...onIgt(
      (igt) => shownStructures(igt, "dependencies").length && (() => toggle(dependencyTree)),
    ),
  },
]);

registerHidden({ id: "show-structure", run: showStructure });
registerHidden({
  id: "with-picture-unfolded",
  /** @param {() => void} use */
  async run(use) {
    const before = foldedSerials.peek();
    foldedSerials.value = [];
    await new Promise(requestAnimationFrame);
    use();
    foldedSerials.value = before;
  },
});
