// Words in columns with what stands under them. They wrap by whole columns, and each line has labels.

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { hiddenTiers } from "../state/settings.js";
import { suggestionsFor } from "../state/suggestions.js";
import { Cell } from "./Cell.jsx";
import { TierLabel } from "./TierLabel.jsx";

/** @import {Block, Box as BoxView} from "../server/types.js" */
/** @import {Igt} from "../state/igt.js" */

/** @param {string} tier */
export const isShown = (tier) => !hiddenTiers.value.includes(tier);

/** @param {{igt: Igt, block: Block}} props */
export function WordColumns({ igt, block }) {
  const columns = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [lines, setLines] = useState(1);
  useLayoutEffect(() => {
    const element = columns.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const line = element.firstElementChild?.clientHeight || 1;
      setLines(Math.max(Math.round(element.clientHeight / line), 1));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const rows = JSON.stringify(
    block.tiers.map((key) => igt.tier(key)).map(({ items, attributes, ...drawn }) => drawn),
  );
  const ofTranslation = igt.tier(block.tiers[0] ?? "").of_translation;
  return (
    <div class={`word-columns${ofTranslation ? " of-translation" : ""}`}>
      <div class="row-labels">
        {Array.from({ length: lines }, (_, line) => (
          <div key={line} class="column">
            {block.tiers.filter(isShown).map((key) => (
              <div key={key} class={`slot ${igt.tier(key).role}`}>
                <TierLabel igt={igt} tier={igt.tier(key)} repeated={line > 0} />
              </div>
            ))}
          </div>
        ))}
      </div>
      <div class="columns" ref={columns} dir={block.rtl ? "rtl" : "ltr"}>
        {block.boxes.map((box, at) => (
          <Column key={slotOf(box) ?? at} {...{ igt, box, rows }} />
        ))}
      </div>
    </div>
  );
}

/** All that the drawing of a box depends on. @param {Igt} igt @param {BoxView} box @returns {unknown[]} */
function renderInputs(igt, { groups = [], ...own }) {
  const key = own.item ?? own.target ?? own.covered;
  const item = key ? igt.item(key) : undefined;
  const parent = own.item && igt.targets(own.item, "alignment")[0];
  return [
    own,
    key && [item?.value, item?.mode, igt.isSuggested(key), igt.problems.get(key)],
    parent && igt.item(parent).value,
    groups.map((group) => group.map((child) => renderInputs(igt, child))),
  ];
}

/** A long sentence has hundreds, so one is drawn anew only if it looks different. @param {{igt: Igt, box: BoxView, rows: string}} props */
function Column({ igt, box, rows }) {
  const content = useMemo(
    () => <Box igt={igt} box={box} slot={slotOf(box)} />,
    [igt.shared, rows, JSON.stringify(renderInputs(igt, box))],
  );
  return <div class="column">{content}</div>;
}

/**
 * A name for a cell. The first note under an item is named for that item, so that the cell
 * stays the same one when its blank is filled.
 * @param {BoxView} box @param {string} [under]
 */
export function slotOf(box, under) {
  const parent = box.target ?? under;
  return parent === undefined ? box.item : `${box.tier}/${parent}`;
}

/** @param {{igt: Igt, box: BoxView, slot: string | undefined, above?: BoxView}} props */
function Box({ igt, box, slot, above }) {
  const tier = igt.tier(box.tier);
  return (
    <div class="box">
      {isShown(tier.key) && (
        <div class={`slot ${tier.role}`}>
          {box.before && <span class="mark">{box.before}</span>}
          {slot && (
            <Cell igt={igt} slot={slot} tier={box.tier} item={box.item} target={box.target} />
          )}
          {!slot && above?.target && tier.role === "glosses" && (
            <SuggestedGloss igt={igt} above={above} />
          )}
          {box.covered && <span class="covered" title={igt.item(box.covered).value} />}
          {box.after && <span class="mark">{box.after}</span>}
        </div>
      )}
      {box.groups?.map((group) => {
        const below = igt.tier(group[0]?.tier ?? "");
        return (
          <div key={below.key} class={`group${below.segmenting ? " parts" : ""}`}>
            {group.map((child, at) => {
              const isFirstNote = child.item && at === 0 && !below.segmenting;
              const name = slotOf(child, isFirstNote ? box.item : undefined);
              return <Box key={name ?? at} igt={igt} box={child} slot={name} above={box} />;
            })}
          </div>
        );
      })}
    </div>
  );
}

/** Under a word that is not divided yet, the gloss that comes with its proposed division. @param {{igt: Igt, above: BoxView}} props */
function SuggestedGloss({ igt, above: { tier, target } }) {
  return (
    <span class="suggestion" dir="auto">
      {suggestionsFor({ igt: igt.latest, tier, target, slot: "" })[0]?.detail}
    </span>
  );
}
