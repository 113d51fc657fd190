// The section that holds the picture, with the choice of what it shows.

import { untracked, useSignalEffect } from "@preact/signals";
import { Section } from "../../interlinear/Section.jsx";
import { worst } from "../../state/igt.js";
import { picked, selectedTier } from "../../state/selection.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import { Chip } from "../../widgets/controls.jsx";
import { Picture } from "./Picture.jsx";
import { dependencyTree, isDrawn, shownStructures, showStructure } from "./shown.js";

/** @type {Record<string, string>} */
const ADVICE = {
  dependencies: "Click or drag from a head to its dependent.",
  links: "Join a gloss and a translation word to link or unlink them.",
  tree: "Mark words, or nodes with Shift, to group them; drag a node to move it.",
};

/** @param {{igt: import("../../state/igt.js").Igt}} props */
export function StructureSection({ igt }) {
  useSignalEffect(() => {
    const tier = selectedTier.value?.key;
    untracked(() => showStructure(tier));
  });
  const chips = igt.view.picture.structures.map((structure) => {
    const { tier } = structure;
    const drawn = isDrawn(igt, structure);
    return (
      <Chip
        key={tier}
        label={igt.tier(tier).label}
        isOn={drawn}
        data-state={worst(igt.view.problems.filter((problem) => problem.tier === tier))}
        onClick={() => showStructure(tier, !drawn)}
      />
    );
  });
  const roles = Object.keys(ADVICE).filter((role) => shownStructures(igt, role).length);
  return (
    <Section title="Structure" tools={chips}>
      <Picture igt={igt} />
      <div class="buttons">
        {roles.includes("dependencies") && (
          <ActionButton
            id="dependency-tree"
            class="button small"
            label={dependencyTree.value ? "Show arcs" : "Show as a tree"}
          />
        )}
        {roles.includes("tree") && (
          <>
            <ActionButton
              id="group"
              class={`button small${picked.value.length > 1 ? " primary" : ""}`}
            />
            <ActionButton id="ungroup" class="button small" />
            <ActionButton id="brackets" class="button small">
              Brackets…
            </ActionButton>
          </>
        )}
        <span class="quiet advice">
          {roles.map((role) => ADVICE[role]).join(" ") || "Choose above what to show."}
        </span>
      </div>
    </Section>
  );
}
