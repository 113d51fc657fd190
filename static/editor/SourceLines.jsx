// The raw, cleaned and normalized lines, in a fixed-width font so that their columns show.

import { Cell } from "./Cell.jsx";
import { TierLabel } from "./TierLabel.jsx";

/** @param {{igt: import("../state/igt.js").Igt, tiers: import("../server/types.js").Tier[]}} props */
export function SourceLines({ igt, tiers }) {
  return tiers.map((tier) => (
    <div key={tier.key} class="line lines">
      <TierLabel igt={igt} tier={tier} />
      <div class="source-lines">
        {tier.items.map((item) => {
          const { tag, judgment } = igt.item(item).attributes;
          return (
            <div key={item} class="source-line">
              <span class="tag">{[tag, judgment].filter(Boolean).join(" ")}</span>
              <Cell igt={igt} slot={item} tier={tier.key} item={item} />
            </div>
          );
        })}
      </div>
    </div>
  ));
}
