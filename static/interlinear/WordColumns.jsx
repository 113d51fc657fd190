// Words in columns with what stands under them. They wrap by whole columns.

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { labelRuns } from "../text/labels.js";
import { Cell } from "./Cell.jsx";
import { hasLetter, leipzigRows } from "./reading.js";
import { TierLabel } from "./TierLabel.jsx";

/** @import {Block, Box as BoxView} from "../server/types.js" */
/** @import {Igt} from "../state/igt.js" */
/** @import {Word} from "./reading.js" */
/** @typedef {{igt: Igt, shown: Set<string>, inText: boolean}} Drawing */

/** `words` stand in for the block's columns. @param {Drawing & {block: Block, number: number, words?: Word[]}} props */
export function WordColumns({ block, number, words, ...drawing }) {
  const { igt, shown, inText } = drawing;
  const tiers = block.tiers.filter((key) => shown.has(key)).map((key) => igt.tier(key));
  const rows = JSON.stringify(tiers.map(({ items, attributes, ...drawn }) => drawn));
  const ofTranslation = igt.tier(block.tiers[0] ?? "").of_translation;
  return (
    <div class={`word-columns${ofTranslation ? " of-translation" : ""}`} data-block={number}>
      {!inText && <RowLabels igt={igt} tiers={tiers} />}
      <div class="columns" dir={block.rtl ? "rtl" : "ltr"}>
        {(words ?? block.boxes.map((box) => ({ box, opening: "", closing: "" }))).map(
          (word, at) => (
            <Column key={slotOf(word.box) ?? at} {...{ drawing, word, rows }} />
          ),
        )}
      </div>
    </div>
  );
}

/** They repeat beside each line that the columns take. @param {{igt: Igt, tiers: import("../server/types.js").Tier[]}} props */
function RowLabels({ igt, tiers }) {
  const labels = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [lines, setLines] = useState(1);
  useLayoutEffect(() => {
    const element = labels.current?.nextElementSibling;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const line = element.firstElementChild?.clientHeight || 1;
      setLines(Math.max(Math.round(element.clientHeight / line), 1));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="row-labels" ref={labels}>
      {Array.from({ length: lines }, (_, line) => (
        <div key={line} class="column">
          {tiers.map((tier) => (
            <div key={tier.key} class={`slot ${tier.role}`}>
              <TierLabel igt={igt} tier={tier} repeated={line > 0} />
            </div>
          ))}
        </div>
      ))}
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

/** A long sentence has hundreds, so one is drawn anew only if it looks different. @param {{drawing: Drawing, word: Word, rows: string}} props */
function Column({ drawing, word: { box, opening, closing }, rows }) {
  const { igt } = drawing;
  const punctuated = { ...box, before: opening || box.before, after: closing || box.after };
  const content = useMemo(
    () => <Box {...drawing} box={punctuated} slot={slotOf(box)} />,
    [igt.shared, rows, JSON.stringify(renderInputs(igt, punctuated))],
  );
  const text = igt.items.get(box.item ?? "")?.value;
  return (
    <div
      class="column"
      data-word={slotOf(box) ?? ""}
      data-punctuation={(text && !hasLetter(text)) || undefined}
    >
      {content}
    </div>
  );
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

/** @param {Drawing & {box: BoxView, slot: string | undefined}} props */
function Box({ box, slot, ...drawing }) {
  const { igt, shown, inText } = drawing;
  const tier = igt.tier(box.tier);
  return (
    <div class="box">
      {shown.has(tier.key) && (
        <div class={`slot ${tier.role}`}>
          {box.before && <span class="mark">{box.before}</span>}
          {slot && (
            <Cell igt={igt} slot={slot} tier={box.tier} item={box.item} target={box.target} />
          )}
          {box.covered && <span class="covered" title={igt.item(box.covered).value} />}
          {box.after && <span class="mark">{box.after}</span>}
        </div>
      )}
      {box.groups?.map((group) => {
        const below = igt.tier(group[0]?.tier ?? "");
        return (
          <div key={below.key} class={`group${below.segmenting ? " parts" : ""}`}>
            {inText && below.role === "morphemes" && <Leipzig {...drawing} morphemes={group} />}
            {group.map((child, at) => {
              const isFirstNote = child.item && at === 0 && !below.segmenting;
              const name = slotOf(child, isFirstNote ? box.item : undefined);
              return <Box key={name ?? at} {...drawing} box={child} slot={name} />;
            })}
          </div>
        );
      })}
    </div>
  );
}

/** It stands in front of the word's cells until one of them has the focus. @param {Drawing & {morphemes: BoxView[]}} props */
function Leipzig({ igt, shown, morphemes }) {
  const rows = leipzigRows(igt, morphemes);
  if (!rows) return null;
  return (
    <div class="leipzig" aria-hidden="true">
      {[...rows].map(([key, text]) => {
        const { role } = igt.tier(key);
        const runs = role === "glosses" ? labelRuns(text) : [{ text, isLabel: false }];
        return (
          shown.has(key) && (
            <div key={key} class={`slot ${role}`}>
              <bdi>
                {runs.map((run, at) => (
                  <span key={at} class={run.isLabel ? "label" : undefined}>
                    {run.text}
                  </span>
                ))}
              </bdi>
            </div>
          )
        );
      })}
    </div>
  );
}
