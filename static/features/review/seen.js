// Which items of the IGT have been in sight since it was opened, each as it was then.
//
// It goes by the page itself, so it needs to know nothing of hidden rows, folded sections, or what
// the picture shows.

import { effect } from "@preact/signals";
import { byData } from "../../interlinear/navigation.js";
import { current } from "../../state/igt-cache.js";

/** @import {Item} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */

// An element stands for an item by one of these.
const ATTRIBUTES = ["data-item", "data-link", "data-arrow", "data-name"];
const DRAWN = ATTRIBUTES.map((name) => `[${name}]`).join();

/** @type {{of?: Igt["shared"], items: Map<string, Item>}} */
let seen = { items: new Map() };

/** @param {Igt} igt */
function itemsSeenOf(igt) {
  if (seen.of !== igt.shared) seen = { of: igt.shared, items: new Map() };
  return seen.items;
}

/** A picture that fills the window lies over the rows. @param {Element} part @param {DOMRectReadOnly} box */
const isOnTop = (part, { x, y, width, height }) =>
  part.contains(document.elementFromPoint(x + width / 2, y + height / 2));

/** Note what is drawn now, as it comes into sight. @param {Igt} igt @param {Map<string, Item>} items @param {() => void} [onLook] */
function watch(igt, items, onLook) {
  const observer = new IntersectionObserver((entries) => {
    const uncovered = new Set();
    for (const { target, isIntersecting, intersectionRect } of entries) {
      const part = target.closest("section, article");
      if (!isIntersecting || !part || getComputedStyle(target).visibility !== "visible") continue;
      if (!uncovered.has(part) && !isOnTop(part, intersectionRect)) continue;
      uncovered.add(part);
      const item = ATTRIBUTES.map((name) => igt.items.get(target.getAttribute(name) ?? "")).find(
        Boolean,
      );
      if (item) items.set(item.key, item);
    }
    onLook?.();
  });
  // The body is always there, so that there is a first look also where nothing is drawn.
  const drawn = document.querySelectorAll(`${byData("igt", igt.key)} :is(${DRAWN})`);
  for (const element of [document.body, ...drawn]) observer.observe(element);
  return observer;
}

/** As of this moment, whatever is drawn afterwards. @param {Igt} igt @returns {Promise<Item[]>} */
export function seenItems(igt) {
  const items = new Map(itemsSeenOf(igt));
  return new Promise((resolve) => {
    const observer = watch(igt, items, () => {
      observer.disconnect();
      resolve([...items.values()]);
    });
  });
}

/** @type {IntersectionObserver | undefined} */
let watching;
let frame = 0;

function watchAnew() {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    watching?.disconnect();
    const igt = current.peek();
    watching = igt && watch(igt, itemsSeenOf(igt));
  });
}

/** @param {MutationRecord} record */
const drawsAnItem = ({ addedNodes }) =>
  [...addedNodes].some(
    (node) => node instanceof Element && (node.matches(DRAWN) || node.querySelector(DRAWN)),
  );

export function noteWhatIsSeen() {
  const observer = new MutationObserver((records) => records.some(drawsAnItem) && watchAnew());
  observer.observe(document.body, { childList: true, subtree: true });
  effect(() => {
    if (current.value) watchAnew();
  });
}
