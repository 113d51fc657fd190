// The section that holds the picture, with the choice of what it shows.

import { useLayoutEffect } from "preact/hooks";
import { byData } from "../../interlinear/navigation.js";
import { Section } from "../../interlinear/Section.jsx";
import { picked, selectedItem, selectedTier } from "../../state/selection.js";
import { useWindowEvent } from "../../widgets/hooks.js";
import { useChangeMarks } from "./changes.js";
import { Picture } from "./Picture.jsx";
import { fillsWindow, isDrawn, roleOf, showStructure } from "./shown.js";
import { Toolbar } from "./Toolbar.jsx";
import { viewport } from "./viewport.js";

/** @import {Igt} from "../../state/igt.js" */

/** @type {Record<string, string>} */
const ADVICE = {
  dependencies: "Click or drag from a head to its dependent.",
  links: "Join a gloss and a translation word to link or unlink them.",
  tree: "Mark words, or nodes with Shift, to group them; drag a node to move it.",
};

/** @param {{igt: Igt}} props */
export function StructureSection({ igt }) {
  useFollowing();
  useChangeMarks(igt);
  useWindowEvent("keydown", ({ key, target }) => {
    const isTaken = target instanceof Element && target.closest(".cell, dialog, .prompt");
    if (key === "Escape" && !isTaken && !picked.value.length) fillsWindow.value = false;
  });
  // What has the focus must not be behind the picture.
  useWindowEvent("focusin", ({ target }) => {
    if (target instanceof Element && target.matches(".panels :not(main, .structure *)"))
      fillsWindow.value = false;
  });
  const drawn = igt.view.picture.structures.filter((structure) => isDrawn(igt, structure));
  const isBegun = drawn.length > 0 && drawn.every(({ items }) => items.length);
  return (
    <div class={`structure${fillsWindow.value ? " fills-window" : ""}`}>
      <Section title="Structure" note={fillsWindow.value && igt.key} tools={<Toolbar igt={igt} />}>
        <Picture igt={igt} />
        <p class={`quiet advice${isBegun ? " optional" : ""}`}>
          {drawn.map((it) => ADVICE[roleOf(igt, it)]).join(" ") || "Choose above what to show."}
        </p>
      </Section>
    </div>
  );
}

/** Show the structure that is selected, and the word whose cell is. */
function useFollowing() {
  const tier = selectedTier.value?.key;
  useLayoutEffect(() => showStructure(tier), [tier]);
  const item = selectedItem.value?.key;
  useLayoutEffect(() => {
    const picture = viewport.peek()?.picture;
    if (!item || !picture || !document.activeElement?.closest(".interlinear")) return;
    const word =
      picture.querySelector(`.end${byData("name", item)}`) ??
      picture.querySelector(".end[data-related]");
    if (viewport.peek()?.chosen.peek())
      word?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [item]);
}
