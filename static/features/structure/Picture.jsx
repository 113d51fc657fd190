// A tree over its words, and the links to the other side's, as one picture. The words are laid out
// by the browser and measured, and the lines are drawn to where they stand.

import { useLayoutEffect, useState } from "preact/hooks";
import { focusRequest, picked, selection } from "../../state/selection.js";
import { useDragging } from "./dragging.js";
import { endpointsOf } from "./editing.js";
import { Frame } from "./Frame.jsx";
import { foldedItems, outerFolds, withoutWords } from "./folding.js";
import { Layer } from "./Layer.jsx";
import { Links } from "./Links.jsx";
import { SideWords } from "./SideWords.jsx";
import { serialsOf } from "./serials.js";
import { fillsWindow, foldedSerials, shownLinks, shownTree } from "./shown.js";
import { onTreeKey } from "./tree-keys.js";
import { viewport } from "./viewport.js";
import "./structure.css";

/** @import {SideWords as SideView, Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */

/** @param {import("./viewport.js").Viewport} own @returns {Record<string, number>} the middle of each word */
function measure(own) {
  const middles = Array.from(own.picture.querySelectorAll(".end"), (element) => {
    const { left, width } = element.getBoundingClientRect();
    const { x } = own.locate({ x: left + width / 2, y: 0 });
    return [element.getAttribute("data-name"), Math.round(x)];
  });
  return Object.fromEntries(middles);
}

/** @returns {import("./arc-layout.js").Locate} */
function useWordPlaces() {
  const [xs, setXs] = useState(/** @type {Record<string, number>} */ ({}));
  function remeasure() {
    const own = viewport.peek();
    const now = own ? measure(own) : {};
    setXs((before) => (JSON.stringify(before) === JSON.stringify(now) ? before : now));
  }
  useLayoutEffect(remeasure);
  useLayoutEffect(() => {
    const [observer, picture] = [new ResizeObserver(remeasure), viewport.peek()?.picture];
    if (picture) observer.observe(picture);
    document.fonts.addEventListener("loadingdone", remeasure);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", remeasure);
    };
  }, []);
  return (names = []) => {
    const found = names.flatMap((name) => (Object.hasOwn(xs, name) ? (xs[name] ?? []) : []));
    return found.length ? (Math.min(...found) + Math.max(...found)) / 2 : undefined;
  };
}

/** A fold opens for as long as the selection is inside it. @param {Igt} igt @param {Structure} tree */
function foldsIn(igt, { items, ends }) {
  const keys = [...serialsOf(igt)].flatMap(([key, serial]) =>
    foldedSerials.value.includes(serial) ? key : [],
  );
  if (!keys.length) return [];
  const { item, end } = selection.value;
  const needed = [end, focusRequest.value?.item, serialsOf(igt).has(item ?? "") ? item : undefined];
  const order = endpointsOf(igt, ends.dep ?? ends.leaf).map(({ name }) => name);
  return outerFolds(
    items,
    order,
    keys,
    needed.flatMap((name) => name ?? []),
  );
}

/** @param {SideView | undefined} side */
const namesIn = (side) => side?.rows.flatMap(({ ends }) => ends.map(({ name }) => name)) ?? [];

/** @param {{igt: Igt}} props */
export function Picture({ igt: latest }) {
  const { igt, line, onPointerDown } = useDragging(latest);
  const locate = useWordPlaces();
  const [tree, links] = [shownTree(igt), shownLinks(igt)];
  const { sides } = igt.view.picture;
  const top = tree?.side ?? "text";
  const bottom = top === "text" ? "translation" : "text";
  const folds = tree ? foldsIn(igt, tree) : [];
  const items = foldedItems(tree?.items ?? [], folds);
  const [whole, lower] = [sides[top], sides[bottom]];
  const upper =
    whole &&
    withoutWords(
      whole,
      folds.flatMap(({ words }) => words),
    );
  const hidden = new Set(namesIn(whole).filter((name) => !namesIn(upper).includes(name)));
  const visibleLinks = links?.items.filter(
    ({ ends }) =>
      !Object.values(ends)
        .flat()
        .some((name) => hidden.has(name)),
  );
  return (
    <Frame
      subject={`${tree?.tier} ${fillsWindow.value}`}
      isRtl={Boolean(upper?.rtl)}
      onPointerDown={onPointerDown}
      onFocusIn={({ target }) => {
        // Or the cell that had the focus would keep its text selected, and take what is typed.
        if (!(/** @type {HTMLElement} */ (target).isContentEditable))
          getSelection()?.removeAllRanges();
      }}
      onKeyDownCapture={(event) => {
        if (event.key === "Escape") picked.value = [];
        onTreeKey(items, event);
      }}
    >
      {tree && (
        <Layer key={`tier ${tree.tier}`} {...{ igt, locate }} structure={{ ...tree, items }} />
      )}
      {upper && (tree || links) && (
        <SideWords key={top} {...{ igt, links, folds }} side={upper} structure={tree} />
      )}
      {links && visibleLinks && (
        <Links
          key="links"
          {...{ igt, locate, top }}
          structure={{ ...links, items: visibleLinks }}
        />
      )}
      {lower && links && <SideWords key={bottom} {...{ igt, links }} side={lower} isBelow />}
      {line && (
        <svg class="drag-line" aria-hidden="true">
          <line {...line} />
        </svg>
      )}
    </Frame>
  );
}
