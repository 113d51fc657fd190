// The graph of an IGT's tiers, with those marked that an edit of the selection can reach.

import { inspectTier } from "../../interlinear/TierLabel.jsx";
import { layOutGraph } from "./graph-layout.js";

/** @import {Item, Tier} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */

const [ROW, INDENT, DEEPEST, MOST] = [23, 9, 9, 60];

/** An edit goes up to the tier that owns the text, and down from each one on the way. @param {Igt} igt @param {Tier} from @param {Item} [item] */
function reached(igt, from, item) {
  const above = item && item.mode !== "shadows" ? igt.spansAbove(item.key) : [];
  const owners = above
    .flatMap((span) => (span.item ? igt.tierOf(span.item) : []))
    .filter((tier) => !tier.locked);
  return new Set([from.key, ...from.reach, ...owners.map(({ key }) => key)]);
}

/** @param {{igt: Igt, from?: Tier, item?: Item}} props */
export function TierGraph({ igt, from, item }) {
  const places = layOutGraph(igt.view.tiers.slice(0, MOST));
  const marked = from ? reached(igt, from, item) : new Set();
  /** @param {string} key */
  const at = (key) => {
    const { row = 0, depth = 0 } = places.get(key) ?? {};
    return { x: Math.min(depth, DEEPEST) * INDENT, y: (row + 0.5) * ROW };
  };
  /** @param {string} parent @param {string} key */
  const classOf = (parent, key) => (marked.has(parent) && marked.has(key) ? "reached" : undefined);
  const further = [...places].flatMap(([key, { under }]) => {
    const { parents } = igt.tier(key);
    // An edge that a longer way implies would only clutter the graph.
    const isImplied = (/** @type {string} */ parent) =>
      igt.tier(parent).reach.some((below) => parents.includes(below));
    return parents
      .filter((parent) => parent !== under && places.has(parent) && !isImplied(parent))
      .map((parent) => {
        const [start, end] = [at(parent).y, at(key).y];
        const bulge = Math.min(8 + Math.abs(end - start) / 9, 32);
        const d = `M0 ${start}C${bulge} ${start} ${bulge} ${end} 0 ${end}`;
        return <path key={`${parent} ${key}`} class={classOf(parent, key)} d={d} />;
      });
  });
  return (
    <div class="tier-graph" style={{ "--row": `${ROW}px` }}>
      <svg aria-hidden="true">
        {Array.from(places, ([key, { under }]) =>
          under ? (
            <path
              key={key}
              class={classOf(under, key)}
              d={`M${at(under).x + 4} ${at(under).y}V${at(key).y}H${at(key).x}`}
            />
          ) : null,
        )}
      </svg>
      <svg class="further" aria-hidden="true">
        {further}
      </svg>
      {Array.from(places.keys(), (key) => (
        <button
          key={key}
          type="button"
          class={marked.has(key) ? "reached" : undefined}
          style={{ marginLeft: `${at(key).x}px` }}
          title={`${igt.tier(key).label} (tier ${key})${marked.has(key) ? ", which the edit reaches" : ""}`}
          aria-current={key === from?.key}
          onClick={() => inspectTier(key)}
        >
          {igt.tier(key).label}
        </button>
      ))}
    </div>
  );
}
