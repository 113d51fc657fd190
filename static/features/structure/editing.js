// What it means to join two things in the picture.

import { closure } from "../../state/igt.js";
import { run } from "../../state/outbox.js";
import { picked, selectedItem, selection } from "../../state/selection.js";
import { toggleIn } from "../../state/toggle.js";
import { quote } from "../../text/wording.js";
import { notice } from "../../widgets/messages.js";
import { structureIn } from "./serials.js";
import { shownStructures, showStructure } from "./shown.js";

/** @import {Command, Structure} from "../../server/types.js" */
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

/** @param {Igt} igt @param {string} name of a word or a node */
export function quoted(igt, name) {
  const rows = Object.values(igt.view.picture.sides).flatMap((side) => side.rows);
  const word = rows.flatMap(({ ends }) => ends).find((end) => end.name === name);
  return quote(word?.text ?? igt.items.get(name)?.value ?? name);
}

/**
 * Send a command, with its structure on screen, and say what it did.
 * @param {string} tier @param {Command} command @param {string} said @param {boolean} [stay] where the focus is
 */
function change(tier, command, said, stay = true) {
  showStructure(tier);
  return run(command, { stay, said });
}

/** @param {Igt} igt @param {Structure} structure @param {string} dep @param {string | null} head @param {boolean} [add] */
export function setHead(igt, { tier, items }, dep, head, add = false) {
  const arcs = items.filter(({ ends }) => ends.dep?.includes(dep));
  const own = arcs.find(({ item }) => item === selectedItem.peek()?.key) ?? arcs[0];
  const label = head === null ? "root" : undefined;
  const arc = add || arcs.length < 2 ? undefined : own?.item;
  const former = add ? undefined : own?.ends.head?.[0];
  const instead = former && former !== head ? `, not on ${quoted(igt, former)}` : "";
  const what = head === null ? "is now the root" : `now depends on ${quoted(igt, head)}${instead}`;
  // Only a new arc needs a label, so only then does the caret go to it.
  const stay = head === null || (arcs.length > 0 && !add);
  const command = { op: "set_head", tier, dep, head, label, add, arc };
  return change(tier, command, `${quoted(igt, dep)} ${what}.`, stay);
}

/** @param {Structure} structure @param {string} source @param {string} target */
export const findLink = ({ items }, source, target) =>
  items.find(({ ends }) => ends.source?.includes(source) && ends.target?.includes(target));

/**
 * The user asks for what they saw to be changed, which an update may have done meanwhile.
 * @param {Igt} igt @param {Structure} structure @param {string} source @param {string} target @param {boolean} linked
 */
export function setLinked(igt, structure, source, target, linked) {
  const [item, { tier }] = [findLink(structure, source, target)?.item, structure];
  const said = `${linked ? "Linked" : "Unlinked"} ${quoted(igt, source)} and ${quoted(igt, target)}.`;
  if (linked)
    change(
      tier,
      item ? { op: "confirm", items: [item] } : { op: "link", tier, source, target },
      said,
    );
  else if (item) change(tier, { op: "delete_item", item }, said);
  else notice.value = { text: "That link is gone already." };
}

/** Link two words, and take away the other links of the one at the end `kept`. @param {Igt} igt @param {Structure} structure @param {string} source @param {string} target @param {string} kept */
export function relink(igt, structure, source, target, kept) {
  const { tier, items } = structure;
  const [name, other] = kept === "source" ? [source, target] : [target, source];
  const wanted = findLink(structure, source, target);
  const commands = [
    ...items
      .filter((link) => link !== wanted && link.ends[kept]?.includes(name))
      .map(({ item }) => ({ op: "delete_item", item })),
    ...(wanted ? [] : [{ op: "link", tier, source, target }]),
  ];
  const said = `${quoted(igt, name)} is now linked to ${quoted(igt, other)} alone.`;
  return change(tier, { op: "several", commands, label: "Move a link" }, said);
}

/** @param {Igt} igt @param {string} node @param {string | null} parent */
export function moveNode(igt, node, parent) {
  const where = parent ? `is now under ${quoted(igt, parent)}` : "is detached";
  const said = `${quoted(igt, node)} ${where}.`;
  return change(igt.item(node).tier, { op: "move_node", node, parent }, said, false);
}

/** What a line from one word or node to another would do, if anything. @param {Igt} seen @param {string} from @param {string} to */
export function joinAction(seen, from, to) {
  const igt = seen.latest;
  /** @param {Structure} structure @param {string} end @param {string} name */
  const has = (structure, end, name) =>
    endpointsOf(igt, structure.ends[end]).some((word) => word.name === name);
  if (from === to) return null;
  for (const links of shownStructures(igt, "links")) {
    const [source, target] = has(links, "source", from) ? [from, to] : [to, from];
    const wasLinked = findLink(structureIn(seen, links.tier) ?? links, source, target);
    if (has(links, "source", source) && has(links, "target", target))
      return () => setLinked(igt, links, source, target, !wasLinked);
  }
  for (const arcs of shownStructures(igt, "dependencies")) {
    if (has(arcs, "head", from) && has(arcs, "dep", to)) return () => setHead(igt, arcs, to, from);
  }
  return null;
}

/** What dropping a word or a node on a node would do. @param {Igt} igt @param {string} from @param {string} parent */
export function dropAction(igt, from, parent) {
  for (const { tier, items, ends } of shownStructures(igt, "tree")) {
    if (from === parent || !items.some(({ item, ends }) => item === parent && !ends.leaf)) continue;
    const node = items.find(({ item, ends }) => item === from || ends.leaf?.includes(from))?.item;
    if (node) return () => moveNode(igt, node, parent);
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
