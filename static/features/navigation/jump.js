// Go to a cell by typing its first letters.

import { cells, focusCell } from "../../interlinear/navigation.js";
import { onReadable } from "../../state/action-context.js";
import { registerReadOnly } from "../../widgets/actions.js";
import { choose } from "../../widgets/Chooser.jsx";

// What is most often corrected comes first, where several cells begin alike.
const ROLES = ["glosses", "pos", "words", "morphemes"];

/** @param {import("../../state/igt.js").Igt} igt */
function jump(igt) {
  const options = cells(":not([data-raw])").map((cell) => {
    const { item, target, tier: key = "" } = cell.dataset;
    const { label, role, grain } = igt.tier(key);
    const [above] = item ? igt.targets(item, "alignment") : [target];
    const rank = grain === "line" ? -1 : ROLES.indexOf(role);
    return {
      label: cell.textContent || "(blank)",
      detail: above && grain !== "line" ? `${label} of ${igt.item(above).value}` : label,
      rank: rank < 0 ? ROLES.length : rank,
      run: () => focusCell(cell),
    };
  });
  choose(
    "Go to a word, a gloss or a label",
    options.sort((a, b) => a.rank - b.rank),
  );
}

registerReadOnly("Moving about", [
  { id: "jump", label: "Go to a word or a gloss…", keys: ["Mod+P"], ...onReadable(jump) },
]);
