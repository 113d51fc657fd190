// The graph of an IGT's tiers, with those marked that an edit of the selection can reach.

import { inspectTier } from "../editor/TierLabel.jsx";
import { layOutGraph } from "./graph-layout.js";

/** @import {Item, Tier} from "../server/types.js" */
/** @import {Igt} from "../state/igt.js" */

const [ROW, WIDEST, MOST] = [46, 3, 60];

/** An edit goes up to the tier that owns the text, and down from each one on the way. @param {Igt} igt @param {Tier} from @param {Item} [item] */
function reached(igt, from, item) {
  const above = item && item.mode !== "shadows" ? igt.echoes(item.key) : [];
  const owners = above
    .flatMap((span) => (span.item ? igt.tierOf(span.item) : []))
    .filter((tier) => !tier.locked);
  return new Set([from.key, ...from.reach, ...owners.map(({ key }) => key)]);
}

/** @param {{igt: Igt, from?: Tier, item?: Item}} props */
export function TierGraph({ igt, from, item }) {
  const tiers = igt.view.tiers.slice(0, MOST).map(({ key, label, parents }) => {
    // An edge that a longer way implies would only clutter the graph.
    const isImplied = (/** @type {string} */ parent) =>
      igt.tier(parent).reach.some((below) => parents.includes(below));
    return { key, label, parents: parents.filter((parent) => !isImplied(parent)) };
  });
  const places = layOutGraph(tiers, WIDEST);
  const marked = from ? reached(igt, from, item) : new Set();
  /** @param {string} key */
  const at = (key) => {
    const { x = 0, row = 0 } = places.get(key) ?? {};
    return { x: `${x * 100}%`, y: row * ROW + ROW / 2 - 6 };
  };
  const height = Math.max(0, ...Array.from(places.values(), ({ row }) => row + 1)) * ROW - 12;
  return (
    <div class="tier-graph" style={{ height: `${height}px` }}>
      <svg aria-hidden="true">
        {tiers.flatMap(({ key, parents }) =>
          parents
            .filter((parent) => places.has(parent))
            .map((parent) => (
              <line
                key={`${parent} ${key}`}
                x1={at(parent).x}
                y1={at(parent).y}
                x2={at(key).x}
                y2={at(key).y}
              />
            )),
        )}
      </svg>
      {tiers.map(({ key, label }) => (
        <button
          key={key}
          type="button"
          class={marked.has(key) ? "reached" : undefined}
          style={{ left: at(key).x, top: `${at(key).y}px` }}
          title={`${label} (tier ${key})${marked.has(key) ? ", which the edit reaches" : ""}`}
          aria-current={key === from?.key}
          onClick={() => inspectTier(key)}
        >
          {label.replace(/^Translation (?=\D)|^Word (?=alignment)/, "").toLowerCase()}
        </button>
      ))}
    </div>
  );
}
