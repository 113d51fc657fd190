// Many sentences on one page. A window of them moves through the file as the user scrolls.

import { useLayoutEffect, useState } from "preact/hooks";
import { FocusKeeper, SpanHighlights } from "../../interlinear/focus.js";
import { Interlinear } from "../../interlinear/Interlinear.jsx";
import { online } from "../../server/live.js";
import { cached, current, load } from "../../state/igt-cache.js";
import { link, route } from "../../state/route.js";
import { typing } from "../../state/selection.js";
import { RATINGS } from "../../text/names.js";
import { useWindowEvent } from "../../widgets/hooks.js";
import "./text.css";

/** @import {FileState, Tier} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */
/** @typedef {import("preact").FunctionComponent<{igt: Igt, tiers: Tier[]}>} Lines Draws an IGT that has only source lines. */

const [FEWEST, MOST, MARGIN] = [4, 30, 900];

/** @param {{file: FileState, Lines?: Lines}} props */
export function RunningText({ file, Lines }) {
  const here = route.value.igt ?? "";
  const [[first, size], setWindow] = useState([here, FEWEST]);
  /** @type {Igt[]} */
  const igts = [];
  /** @type {string | null} */
  let next = first;
  while (next && igts.length < size && !igts.some(({ key }) => key === next)) {
    /** @type {Igt | undefined} */
    const igt = cached(file.name, next).igt;
    if (!igt) break;
    igts.push(igt);
    next = igt.view.next;
  }
  const previous = igts[0]?.view.previous;
  const isGone = cached(file.name, first).failure;

  function follow() {
    const panel = document.querySelector("main");
    if (!panel || (next && igts.length < size)) return;
    const isFull = size >= MOST;
    // A sentence that is being typed in stays on the page.
    if (isFull && typing.peek()) return;
    const below = panel.scrollHeight - panel.scrollTop - panel.clientHeight;
    if (next && below < MARGIN) {
      if (!isFull) setWindow([first, size + 1]);
      else if (panel.scrollTop > 2 * MARGIN) setWindow([igts[1]?.key ?? first, size]);
    } else if (previous && panel.scrollTop < MARGIN && cached(file.name, previous).igt) {
      // At the very top, the browser would not keep the page still as the sentence comes in.
      panel.scrollTop ||= 1;
      if (!isFull || below > 2 * MARGIN) setWindow([previous, Math.min(size + 1, MOST)]);
    }
  }
  useWindowEvent("scroll", follow);
  useLayoutEffect(() => {
    for (const key of online.value ? [...igts.map((igt) => igt.key), next, previous] : [])
      if (key) load(file.name, key);
    follow();
  });
  useLayoutEffect(() => {
    const article = document.querySelector(`[data-igt="${CSS.escape(here)}"]`);
    if (!article || isGone) {
      setWindow([here, FEWEST]);
      document.querySelector("main")?.scrollTo(0, 0);
    } else if (!article.contains(document.activeElement))
      article.scrollIntoView({ block: "nearest" });
  }, [here, isGone]);

  return (
    <div class="view running">
      {igts.map((igt) => (
        <Sentence key={igt.key} igt={igt} isCurrent={igt.key === here} Lines={Lines} />
      ))}
      {current.value && <SpanHighlights igt={current.value} />}
      {current.value && <FocusKeeper igt={current.value} />}
    </div>
  );
}

/** @param {{igt: Igt, isCurrent: boolean, Lines?: Lines}} props */
function Sentence({ igt, isCurrent, Lines }) {
  const { tiers, blocks, damage, rating, problems } = igt.view;
  const lines = tiers.filter(({ role }) => role === "lines").slice(-1);
  return (
    <article data-igt={igt.key} aria-current={isCurrent || undefined} aria-label={igt.key}>
      <header class="quiet">
        <a href={link({ file: igt.file, igt: igt.key })}>{igt.key}</a>{" "}
        {rating && RATINGS[rating[0]]} {damage && `cannot be read. ${problems[0]?.message}`}
      </header>
      {blocks.length ? <Interlinear igt={igt} /> : Lines && <Lines igt={igt} tiers={lines} />}
    </article>
  );
}
