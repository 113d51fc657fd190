// The lines and labels of one structure: arcs or a tree beside a row of words, or links between two.

import { Cell, relationOf } from "../../interlinear/Cell.jsx";
import { picked, selection } from "../../state/selection.js";
import { layOutArcs, layOutDependencyTree } from "./arc-layout.js";
import { endpointsOf } from "./editing.js";
import { arrowhead, curve, rounded } from "./paths.js";
import { dependencyTree } from "./shown.js";
import { layOutTree } from "./tree-layout.js";

/** @import {Structure} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */
/** @typedef {{igt: Igt, structure: Structure, locate: import("./arc-layout.js").Locate}} Props */

const LETTER = 8.5;

/** @param {Props} props */
export function Layer({ igt, structure, locate }) {
  const { tier, side, items, ends } = structure;
  const isTree = igt.tier(tier).role === "tree";
  const direction = igt.view.picture.sides[side]?.rtl ? -1 : 1;
  const widthOf = (/** @type {string} */ item) => igt.item(item).value.length * LETTER + 12;
  const layOut = dependencyTree.value ? layOutDependencyTree : layOutArcs;
  const {
    strokes,
    labels,
    words = [],
    height,
  } = isTree ? layOutTree(items, locate, widthOf, direction) : layOut(items, locate);
  const y = (/** @type {number} */ above) => (side === "text" ? height - above : above);
  const texts = new Map(
    [...endpointsOf(igt, ends.dep), ...endpointsOf(igt, ends.head)].map(({ name, text }) => [
      name,
      text,
    ]),
  );
  // What has no place over the words is still shown, in a row of its own.
  const placed = new Set(labels.map(({ item }) => item));
  const loose = items.filter(({ item }) => !placed.has(item));
  const all = [
    ...labels.sort((a, b) => a.x - b.x),
    ...loose.map(({ item }, at) => ({ item, x: 40 + at * 80, height: height + 10 })),
  ];
  const extra = loose.length ? 24 : 0;
  return (
    <div
      class="layer"
      style={{
        height: `${height}px`,
        [side === "text" ? "marginTop" : "marginBottom"]: `${extra}px`,
      }}
    >
      <svg aria-hidden="true">
        {strokes.map(({ item, points, kind }, at) => {
          const drawn = points.map(([x, above]) => /** @type {[number, number]} */ ([x, y(above)]));
          return (
            <g
              key={at}
              class={kind}
              data-related={relationOf(item)}
              data-state={isTree || !item ? undefined : igt.stateOf(item)}
            >
              <path d={rounded(drawn)} />
              {kind === "arrow" && (
                <path
                  class="head"
                  data-arrow={item}
                  d={arrowhead(drawn.at(-1) ?? [0, 0], side === "text" ? 1 : -1)}
                />
              )}
            </g>
          );
        })}
      </svg>
      {words.map(({ name, x, height }) => (
        <span
          key={name}
          class="placed word"
          dir="auto"
          data-name={name}
          style={{ left: `${x}px`, top: `${y(height)}px` }}
        >
          {texts.get(name)}
        </span>
      ))}
      {all.map(({ item, x, height }) => (
        <span
          key={item}
          class={`placed ${isTree ? "node" : "relation"}${igt.item(item).references.children ? " phrase" : ""}${picked.value.includes(item) ? " picked" : ""}`}
          data-name={isTree ? item : undefined}
          style={{ left: `${x}px`, top: `${y(height)}px` }}
        >
          <Cell igt={igt} slot={item} tier={tier} item={item} />
        </span>
      ))}
    </div>
  );
}

/** @param {Props} props */
export function Links({ igt, structure: { items, ends }, locate }) {
  const isSourceBelow = Boolean(ends.source && igt.tier(ends.source).of_translation);
  const links = items.map(({ item, ends: { source = [], target = [] } }, at) => {
    const [upper, lower] = (isSourceBelow ? [target, source] : [source, target]).map((names) =>
      names.flatMap((name) => locate([name]) ?? []),
    );
    return { item, at, upper: upper ?? [], lower: lower ?? [] };
  });
  // Links that run far sideways need more height to be told apart.
  const farthest = Math.max(
    0,
    ...links.map(({ upper: [a], lower: [b] }) => Math.abs((a ?? b ?? 0) - (b ?? a ?? 0))),
  );
  const height = Math.min(60 + farthest / 10, 170);
  /** @param {(typeof links)[number]} link */
  function pathOf({ at, upper, lower }) {
    if (upper.length && lower.length)
      return upper.flatMap((from) => lower.map((to) => curve(from, to, height))).join("");
    if (lower.length) return `M${lower[0]} ${height}v-12m-5 0h10`;
    return `M${upper[0] ?? 8 + at * 14} 0v12m-5 0h10`;
  }
  return (
    <svg class="links" style={{ height: `${height}px` }} aria-label="Links">
      {links.map((link) => {
        const { references } = igt.item(link.item);
        return (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button
          <g
            key={link.item}
            role="button"
            tabIndex={0}
            aria-current={selection.value.item === link.item}
            aria-label={`Link from ${igt.selected(references.source ?? []) || "nothing"} to ${igt.selected(references.target ?? []) || "nothing"}`}
            data-link={link.item}
            data-related={relationOf(link.item)}
            data-state={igt.stateOf(link.item)}
            onFocus={() => {
              selection.value = { item: link.item };
            }}
          >
            <path class="hit-area" d={pathOf(link)} />
            <path d={pathOf(link)} />
          </g>
        );
      })}
    </svg>
  );
}
