// The interlinear rows of an IGT: whole lines, and blocks of word columns.

import { hiddenTiers } from "../state/settings.js";
import { toggleIn } from "../state/toggle.js";
import { Chip } from "../widgets/controls.jsx";
import { Cell } from "./Cell.jsx";
import { TierLabel } from "./TierLabel.jsx";
import { isShown, slotOf, WordColumns } from "./WordColumns.jsx";

/** @import {Block} from "../server/types.js" */
/** @import {Igt} from "../state/igt.js" */

/** @param {{igt: Igt}} props */
export function Interlinear({ igt }) {
  const hidden = igt.view.tiers.filter((tier) => !isShown(tier.key));
  return (
    <div class="interlinear">
      {igt.view.blocks
        .filter((block) => block.tiers.some(isShown))
        .map((block) => {
          const Kind = block.kind === "columns" ? WordColumns : Line;
          return <Kind key={block.tiers[0]} igt={igt} block={block} />;
        })}
      {hidden.length > 0 && (
        <p class="buttons quiet">
          Hidden:
          {hidden.map(({ key, label }) => (
            <Chip
              key={key}
              label={label}
              title="Show it"
              onClick={() => toggleIn(hiddenTiers, key)}
            />
          ))}
        </p>
      )}
    </div>
  );
}

/** @param {{igt: Igt, block: Block}} props */
function Line({ igt, block }) {
  const tier = igt.tier(block.tiers[0] ?? "");
  return (
    <div class={`line ${tier.role}`}>
      <TierLabel igt={igt} tier={tier} />
      <div class="line-cells" dir={block.rtl ? "rtl" : "ltr"}>
        {block.boxes.map((box) => {
          const { item, target } = box;
          const slot = (block.boxes.length > 1 && slotOf(box)) || `${tier.key}/`;
          const hint = `Type the ${tier.noun}`;
          return (
            <div key={slot} data-judgment={box.before || undefined}>
              <Cell {...{ igt, slot, item, target, hint }} tier={tier.key} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
