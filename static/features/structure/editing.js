// What it means to join two things in the picture.

import { closure } from "../../state/igt.js";
import { run } from "../../state/outbox.js";
import { picked, selectedItem, selection } from "../../state/selection.js";
import { toggleIn } from "../../state/toggle.js";
import { shownStructures } from "./shown.js";

/** @import {Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */

/** @param {Igt} igt @param {string | undefined} tier */
export function endpointsOf(igt, tier) {
  const rows = Object.values(igt.view.picture.sides).flatMap((side) => side.rows);
  return rows.find((row) => row.tier === tier)?.ends ?? [];
}

/**
 * The word at one end of a structure that the selection means: the word itself, or the one that
 * the selected arc ends on, or the one that the selected gloss stands under.
 * @param {Igt} igt @param {Structure} structure @param {string} end
 */
export function selectedEndpoint(igt, structure, end) {
  const words = endpointsOf(igt, structure.ends[end]);
  const key = selectedItem.value?.key ?? selection.value.target;
  const name =
    selection.value.end ?? structure.items.find(({ item }) => item === key)?.ends[end]?.[0];
  const named = words.find((word) => word.name === name);
  if (named || !key || !igt.items.has(key)) return named;
  const above = closure([key], (item) => igt.parents(item));
  const within = words.filter((word) => above.has(word.item));
  return within.length === 1 ? within[0] : undefined;
}

/** @param {Structure} structure @param {string} dep @param {string | null} head @param {boolean} [add] */
export function setHead({ tier, items }, dep, head, add = false) {
  const arcs = items.filter(({ ends }) => ends.dep?.includes(dep));
  const arc = arcs.find(({ item }) => item === selectedItem.peek()?.key) ?? arcs[0];
  const label = head === null ? "root" : undefined;
  // Only a new arc needs a label, so only then does the caret go to it.
  const stay = head === null || (arcs.length > 0 && !add);
  return run(
    {
      op: "set_head",
      tier,
      dep,
      head,
      label,
      add,
      arc: add || arcs.length < 2 ? undefined : arc?.item,
    },
    { stay },
  );
}

/** @param {Structure} structure @param {string} source @param {string} target */
export const findLink = ({ items }, source, target) =>
  items.find(({ ends }) => ends.source?.includes(source) && ends.target?.includes(target));

/** @param {Structure} structure @param {string} source @param {string} target */
export function toggleLink(structure, source, target) {
  const item = findLink(structure, source, target)?.item;
  const { tier } = structure;
  return run(item ? { op: "delete_item", item } : { op: "link", tier, source, target }, {
    stay: true,
  });
}

/** Link two words, and take away the other links of the one at the end `kept`. @param {Structure} structure @param {string} source @param {string} target @param {string} kept */
export function relink(structure, source, target, kept) {
  const [wanted, name] = [findLink(structure, source, target), kept === "source" ? source : target];
  const commands = [
    ...structure.items
      .filter((link) => link !== wanted && link.ends[kept]?.includes(name))
      .map(({ item }) => ({ op: "delete_item", item })),
    ...(wanted ? [] : [{ op: "link", tier: structure.tier, source, target }]),
  ];
  return run({ op: "several", commands, label: "Move a link" }, { stay: true });
}

/** What a line from one word or node to another would do, if anything. @param {Igt} igt @param {string} from @param {string} to */
export function joinAction(igt, from, to) {
  /** @param {Structure} structure @param {string} end @param {string} name */
  const has = (structure, end, name) =>
    endpointsOf(igt, structure.ends[end]).some((word) => word.name === name);
  if (from === to) return null;
  for (const links of shownStructures(igt, "links")) {
    if (has(links, "source", from) && has(links, "target", to))
      return () => toggleLink(links, from, to);
    if (has(links, "source", to) && has(links, "target", from))
      return () => toggleLink(links, to, from);
  }
  for (const arcs of shownStructures(igt, "dependencies")) {
    if (has(arcs, "head", from) && has(arcs, "dep", to)) return () => setHead(arcs, to, from);
  }
  return null;
}

/** What dropping a word or a node on a node would do. @param {Igt} igt @param {string} from @param {string} parent */
export function dropAction(igt, from, parent) {
  for (const { tier, items, ends } of shownStructures(igt, "tree")) {
    if (from === parent || !items.some(({ item, ends }) => item === parent && !ends.leaf)) continue;
    const node = items.find(({ item, ends }) => item === from || ends.leaf?.includes(from))?.item;
    if (node) return () => run({ op: "move_node", node, parent });
    if (endpointsOf(igt, ends.leaf).some(({ name }) => name === from))
      return () => run({ op: "add_node", tier, word: from, parent });
  }
  return null;
}

/** Join a word to the one that is marked, or else mark it. @param {Igt} igt @param {string} name */
export function press(igt, name) {
  const join = joinAction(igt, picked.value.at(-1) ?? name, name);
  if (!join) {
    toggleIn(picked, name);
    return;
  }
  picked.value = [];
  join();
}
