// What the picture shows: one tree over its words, and the links to the words of the other side.

import { effect, signal, untracked } from "@preact/signals";
import { current } from "../../state/igt-cache.js";
import { route } from "../../state/route.js";
import { focusRequest, selectedTier } from "../../state/selection.js";
import { stored } from "../../state/settings.js";

/** @import {Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */

export const dependencyTree = stored("dependency-tree", false);
export const fillsWindow = signal(false);
/** The serial numbers of the nodes and arcs that are folded. */
export const foldedSerials = signal(/** @type {number[]} */ ([]));

/** The tree that is wanted. In an IGT that lacks its tier, one of the same kind is shown. */
const wantedTree = stored("tree", { tier: "", kind: "" });
/** The links that are wanted with each role of tree; null for none. */
const wantedLinks = stored("links", /** @type {Record<string, string | null>} */ ({}));
/** Links that are shown because they are worked on, until another tree or IGT is. */
const neededLinks = signal(/** @type {string | undefined} */ (undefined));
effect(() => {
  route.value;
  wantedTree.value;
  neededLinks.value = undefined;
});

const KINDS = ["text dependencies", "text tree", "translation dependencies", "translation tree"];

/** @param {Igt} igt @param {Structure} structure */
export const roleOf = (igt, { tier }) => igt.tier(tier).role;

/** @param {Igt} igt @param {Structure} structure */
const kindOf = (igt, structure) => `${structure.side} ${roleOf(igt, structure)}`;

/** @param {Igt} igt @param {string} role */
const withRole = (igt, role) =>
  igt.view.picture.structures.filter((structure) => roleOf(igt, structure) === role);

/** The dependencies and phrase structures, in the order in which they are gone through. @param {Igt} igt */
export const treesOf = (igt) =>
  KINDS.flatMap((kind) => igt.view.picture.structures.filter((it) => kindOf(igt, it) === kind));

/** @param {Igt} igt */
export function shownTree(igt) {
  const [trees, { tier, kind }] = [treesOf(igt), wantedTree.value];
  const alike = trees.filter((tree) => kindOf(igt, tree) === kind);
  return alike.find((tree) => tree.tier === tier) ?? alike[0] ?? trees[0];
}

/** @param {Igt} igt */
function shownRole(igt) {
  const tree = shownTree(igt);
  return tree ? roleOf(igt, tree) : "";
}

/** Phrases are tall, so they go without links where those can be seen with dependencies. @param {Igt} igt */
export function shownLinks(igt) {
  const [all, role] = [withRole(igt, "links"), shownRole(igt)];
  const wanted = neededLinks.value ?? wantedLinks.value[role];
  const isUsual = role !== "tree" || !withRole(igt, "dependencies").length;
  if (wanted === null || (wanted === undefined && !isUsual)) return undefined;
  return all.find(({ tier }) => tier === wanted) ?? all[0];
}

/** @param {Igt} igt @param {Structure} structure */
export const isDrawn = (igt, structure) => [shownTree(igt), shownLinks(igt)].includes(structure);

/** Show a tier, if it is a structure. @param {string | null | undefined} tier */
export function showStructure(tier) {
  const igt = current.peek();
  const structure = igt?.view.picture.structures.find((other) => other.tier === tier);
  if (!igt || !structure || isDrawn(igt, structure)) return;
  if (roleOf(igt, structure) === "links") neededLinks.value = structure.tier;
  else wantedTree.value = { tier: structure.tier, kind: kindOf(igt, structure) };
}

/** @param {Igt} igt @param {Structure} links */
export function toggleLinks(igt, links) {
  const tier = isDrawn(igt, links) ? null : links.tier;
  wantedLinks.value = { ...wantedLinks.peek(), [shownRole(igt)]: tier };
  neededLinks.value = undefined;
}

/** The structures of one role: the selected one, the one that is drawn, then those of its side. @param {Igt} igt @param {string} role */
export function structuresOf(igt, role) {
  /** @param {Structure} it */
  const rank = (it) =>
    4 * Number(it.tier === selectedTier.value?.key) +
    2 * Number(isDrawn(igt, it)) +
    Number(it.side === shownTree(igt)?.side);
  return withRole(igt, role).sort((a, b) => rank(b) - rank(a));
}

/** @param {Igt} igt @param {string} role */
export const shownStructures = (igt, role) =>
  withRole(igt, role).filter((structure) => isDrawn(igt, structure));

// What is to get the focus must be drawn first.
effect(() => {
  const key = focusRequest.value?.item;
  if (key) untracked(() => showStructure(current.value?.items.get(key)?.tier ?? key));
});
