// Go through the problems of an IGT, and apply their fixes.

import {
  applyBestFix,
  applyFix,
  applyFixEverywhere,
  goToProblem,
} from "../../interlinear/ProblemList.jsx";
import { aboutIgt, onIgt, selectedName } from "../../state/action-context.js";
import { correctionFor, correctionsKnown } from "../../state/corrections.js";
import { isSelected } from "../../state/selection.js";
import { quote } from "../../text/wording.js";
import { register } from "../../widgets/actions.js";
import { holdKeys } from "../../widgets/held-keys.js";

/** @import {Problem} from "../../server/types.js" */
/** @import {Igt} from "../../state/igt.js" */

const next = onIgt((igt) => {
  const problems = igt.view.problems.filter((problem) => problem.tier);
  const problem = problems[(problems.findLastIndex(isSelected) + 1) % problems.length];
  return problem && (() => goToProblem(igt, problem));
});

/** @param {(problem: Problem) => unknown} apply @param {(problem: Problem, igt: Igt) => string} name @param {string} [code] */
function onFixable(apply, name, code) {
  /** @param {Igt} igt */
  const find = (igt) =>
    igt.view.problems.find((one) => one.fix && isSelected(one) && (!code || one.code === code));
  return onIgt(
    (igt) => {
      const problem = find(igt);
      return problem && (() => apply(problem));
    },
    (igt) => {
      const problem = find(igt);
      return problem && name(problem, igt);
    },
  );
}

/** @param {Problem} problem @param {Igt} igt */
function bestFixName(problem, igt) {
  const correction = correctionFor(problem, igt.key);
  const fix = correction ? `the gloss ${quote(correction)}` : fixName(problem);
  return `${fix} to ${selectedName()}`;
}

/** @param {Problem} problem */
const fixName = ({ fix }) => `the fix ${quote(fix?.label ?? "")}`;

register("Moving about", [
  {
    id: "next-problem",
    label: "Next place that needs a look",
    keys: ["F8"],
    isReadOnly: true,
    whyNot: aboutIgt("Nothing in this IGT needs a look."),
    ...next,
  },
  {
    id: "fix",
    label: "Apply {the fix that is offered here}",
    keys: ["Mod+."],
    whyNot: aboutIgt("No fix is offered here."),
    ...onFixable(
      (problem) => holdKeys(correctionsKnown().then(() => applyBestFix(problem))),
      bestFixName,
    ),
  },
  {
    id: "keep-flagged",
    label: "Keep {what is flagged here}",
    ...onFixable(applyFix, () => `${selectedName()} as it is`, "flag"),
  },
  {
    id: "fix-everywhere",
    label: "Apply {this kind of fix} across the file",
    ...onFixable(applyFixEverywhere, fixName),
  },
]);
