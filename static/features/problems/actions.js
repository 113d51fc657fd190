// Go through the problems of an IGT, and apply their fixes.

import {
  applyBestFix,
  applyFix,
  applyFixEverywhere,
  goToProblem,
} from "../../interlinear/ProblemList.jsx";
import { aboutIgt } from "../../state/action-context.js";
import { correctionsKnown } from "../../state/corrections.js";
import { current } from "../../state/igt-cache.js";
import { isSelected } from "../../state/selection.js";
import { register } from "../../widgets/actions.js";
import { holdKeys } from "../../widgets/held-keys.js";

function nextProblem() {
  const igt = current.value;
  const problems = igt?.view.problems.filter((problem) => problem.tier) ?? [];
  const at = problems.findLastIndex(isSelected);
  const problem = problems[(at + 1) % problems.length];
  if (igt && problem) goToProblem(igt, problem);
}

function fixable() {
  const problems = current.value?.view.problems.filter((problem) => problem.fix) ?? [];
  return problems.find(isSelected);
}

/** @param {(problem: import("../../server/types.js").Problem) => unknown} apply */
const onFixable = (apply) => () => [fixable()].map((problem) => problem && apply(problem));

register("Moving about", [
  {
    id: "next-problem",
    label: "Next place that needs a look",
    keys: ["F8"],
    isReadOnly: true,
    whyNot: aboutIgt("Nothing in this IGT needs a look."),
    when: () => current.value?.view.problems.length,
    run: nextProblem,
  },
  {
    id: "fix",
    label: "Apply the fix that is offered here",
    keys: ["Mod+."],
    whyNot: aboutIgt("No fix is offered here."),
    when: fixable,
    run: () => holdKeys(correctionsKnown().then(onFixable(applyBestFix))),
  },
  {
    id: "keep-flagged",
    label: "Keep what is flagged here",
    when: () => fixable()?.code === "flag",
    run: onFixable(applyFix),
  },
  {
    id: "fix-everywhere",
    label: "Apply this kind of fix across the file",
    when: fixable,
    run: onFixable(applyFixEverywhere),
  },
]);
