// Actions that move about, and that change how the editor looks and behaves.

import { accept, visit } from "../editor/Problems.jsx";
import { current } from "../state/igts.js";
import { notice } from "../state/messages.js";
import { go, route } from "../state/route.js";
import { selection, typing } from "../state/selection.js";
import { inspectorOpen, propagation } from "../state/settings.js";
import { register } from "./registry.js";

/** @param {"next" | "previous"} direction */
function step(direction) {
  const igt = current.value?.view[direction];
  if (!igt) return;
  if (!typing.peek()) notice.value = null;
  go({ ...route.value, igt });
}

function nextProblem() {
  const igt = current.value;
  const problems = igt?.view.problems.filter((problem) => problem.tier) ?? [];
  const at = problems.findLastIndex(isSelected);
  const problem = problems[(at + 1) % problems.length];
  if (igt && problem) visit(igt, problem);
}

/** @param {import("../server/types.js").Problem} problem */
export function isSelected({ item, tier }) {
  const chosen = selection.value;
  return item ? item === chosen.item : !chosen.item && tier === chosen.tier;
}

const selectedFlag = () =>
  current.value?.view.problems.find((problem) => problem.code === "flag" && isSelected(problem));

/** @param {import("@preact/signals").Signal<boolean>} setting */
const toggle = (setting) => () => {
  setting.value = !setting.value;
};

register("Moving about", [
  {
    id: "next-igt",
    label: "Next IGT",
    keys: ["Alt+ArrowDown"],
    when: () => current.value?.view.next,
    run: () => step("next"),
  },
  {
    id: "previous-igt",
    label: "Previous IGT",
    keys: ["Alt+ArrowUp"],
    when: () => current.value?.view.previous,
    run: () => step("previous"),
  },
  {
    id: "next-problem",
    label: "Next place that needs a look",
    keys: ["F8"],
    when: () => current.value?.view.problems.length,
    run: nextProblem,
  },
  {
    id: "fix",
    label: "Keep the flagged item",
    keys: ["Mod+."],
    when: selectedFlag,
    run: () => [selectedFlag()].map((problem) => problem && accept(problem)),
  },
  {
    id: "inspector",
    label: "Show or hide the inspector",
    keys: ["Mod+I"],
    run: toggle(inspectorOpen),
  },
  { id: "propagation", label: "Turn propagation on or off", run: toggle(propagation) },
]);
