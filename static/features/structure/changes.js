// Light up what an update has changed, in the rows and in the picture.

import { useLayoutEffect, useRef } from "preact/hooks";
import { byData } from "../../interlinear/navigation.js";
import { nameNow, serialsOf } from "./serials.js";

/** @import {Igt} from "../../state/igt.js" */

const GLOW = "drop-shadow(0 0 2px var(--changed)) drop-shadow(0 0 3px var(--changed))";
const FADING = [{ filter: GLOW }, { filter: "none" }];
// During the delay it glows, and the browser has no frames to draw.
/** @type {KeyframeAnimationOptions} */
const TIMING = { delay: 2400, duration: 600, fill: "backwards" };

/** How each class, arc, link and node stands, by a name that lasts. @param {Igt} igt */
function facts(igt) {
  const serials = serialsOf(igt);
  const found = new Map(/** @type {[unknown, {key: string, fact: string}][]} */ ([]));
  for (const { items } of igt.view.picture.structures) {
    const parents = new Map(items.flatMap((it) => it.children?.map((at) => [at, it.item]) ?? []));
    for (const { item, ends } of items) {
      const fact = JSON.stringify([
        igt.item(item).value,
        ends,
        serials.get(parents.get(item) ?? ""),
      ]);
      found.set(serials.get(item), { key: item, fact });
    }
  }
  for (const { key, tier, value } of igt.view.items) {
    if (igt.tier(tier).role === "pos")
      found.set(`${tier} ${igt.parents(key)}`, { key, fact: value });
  }
  return found;
}

/** Selectors for what differs: its label, its line, its tier's button, and the ends of a lost link. @param {Igt} before @param {Igt} igt */
function changedParts(before, igt) {
  const former = facts(before);
  const changed = [...facts(igt)].flatMap(([name, { key, fact }]) =>
    former.get(name)?.fact === fact ? [] : key,
  );
  const unlinked = before.view.picture.structures
    .flatMap(({ items }) => items)
    .filter(({ item, ends }) => ends.source && !nameNow(before, item, igt))
    .flatMap(({ ends }) => Object.values(ends).flat());
  return [
    ...changed.flatMap((key) => [byData("item", key), byData("line", key)]),
    ...changed.map((key) => `${byData("structure", igt.item(key).tier)}[aria-pressed=false]`),
    ...unlinked.map((name) => `.end${byData("name", name)}`),
  ];
}

/** @param {Igt} igt */
export function useChangeMarks(igt) {
  const drawn = useRef(igt);
  useLayoutEffect(() => {
    const parts = drawn.current === igt ? [] : changedParts(drawn.current, igt);
    drawn.current = igt;
    if (!parts.length) return;
    // In the next frame, when the lines have found their words.
    requestAnimationFrame(() => {
      for (const part of document.querySelectorAll(`main :is(${parts.join()})`))
        part.animate(FADING, TIMING);
    });
  }, [igt]);
}
