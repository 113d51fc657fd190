// The interlinear rows of an IGT: whole lines, and blocks of word columns.

import { isShown, toggleRow } from "../state/rows.js";
import { rowName } from "../text/row-names.js";
import { Chip } from "../widgets/controls.jsx";
import { Cell } from "./Cell.jsx";
import { punctuatedWords } from "./reading.js";
import { TierLabel } from "./TierLabel.jsx";
import { slotOf, WordColumns } from "./WordColumns.jsx";

/** @import {Block} from "../server/types.js" */
/** @import {Igt} from "../state/igt.js" */

/** In a running text, rows have no labels and punctuation has no column. @param {{igt: Igt, inText?: boolean}} props */
export function Interlinear({ igt, inText = false }) {
  const { blocks } = igt.view;
  const tiers = [...igt.tiers.values()];
  const shown = new Set(tiers.flatMap((tier) => (isShown(igt, tier, inText) ? tier.key : [])));
  // The other rows come with the words.
  if (inText && igt.isUntyped && tiers.some(({ role }) => role === "phrases")) shown.clear();
  const first = blocks.find(({ kind }) => kind === "columns");
  const words = inText && first && shown.has(first.tiers[0] ?? "") && punctuatedWords(igt, first);
  // The sentence is left out only where its words say all that it does.
  for (const {
    tiers: [key = ""],
    boxes,
  } of inText ? blocks : []) {
    const needsLook = boxes.some(({ before, item }) => before || (item && igt.problems.has(item)));
    if (igt.tier(key).role === "phrases" && (!words || needsLook)) shown.add(key);
  }
  const hidden = inText ? [] : igt.view.tiers.filter(({ key }) => !shown.has(key));
  return (
    <div class={inText ? "interlinear in-text" : "interlinear"}>
      {blocks.map((block, number) => {
        if (!block.tiers.some((key) => shown.has(key))) return null;
        const shared = { igt, block, number, inText };
        return block.kind === "line" ? (
          <Line key={block.tiers[0]} {...shared} />
        ) : (
          <WordColumns
            key={block.tiers[0]}
            {...shared}
            shown={shown}
            words={(block === first && words) || undefined}
          />
        );
      })}
      {hidden.length > 0 && (
        <p class="buttons quiet">
          Hidden:
          {hidden.flatMap((tier) => {
            const row = igt.rowOf(tier);
            const show = () => row && toggleRow(igt, row, false);
            return <Chip key={tier.key} label={tier.label} title="Show it" onClick={show} />;
          })}
        </p>
      )}
    </div>
  );
}

/** @param {{igt: Igt, block: Block, number: number, inText: boolean}} props */
function Line({ igt, block, number, inText }) {
  const tier = igt.tier(block.tiers[0] ?? "");
  const row = igt.rowOf(tier);
  const hint = inText && row ? rowName(row, igt.rows) : `Type the ${tier.noun}`;
  return (
    <div class={`line ${tier.role}`} data-block={number}>
      {!inText && <TierLabel igt={igt} tier={tier} />}
      <div class="line-cells" dir={block.rtl ? "rtl" : "ltr"}>
        {block.boxes.map((box) => {
          const { item, target } = box;
          const slot = (block.boxes.length > 1 && slotOf(box)) || `${tier.key}/`;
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
