// A list of problems, each with a way to its place and its fix if it has one.

import { correctionFor } from "../state/corrections.js";
import { worst } from "../state/igt.js";
import { startJob } from "../state/jobs.js";
import { run } from "../state/outbox.js";
import { route } from "../state/route.js";
import { requestFocus, selection } from "../state/selection.js";
import { capitalize, quote } from "../text/wording.js";
import { ActionButton } from "../widgets/ActionButton.jsx";
import { Button } from "../widgets/controls.jsx";
import { showKey } from "../widgets/keys.js";
import { inspectTier } from "./TierLabel.jsx";

/** @import {Problem} from "../server/types.js" */
/** @import {Igt} from "../state/igt.js" */

const MOST = 100;

/** @param {Igt} igt @param {Problem} problem */
export function goToProblem(igt, { item, tier }) {
  if (item) {
    selection.value = { item };
    requestFocus({ igt: igt.key, item });
  } else if (tier) {
    inspectTier(tier);
  }
}

/** @param {Problem} problem @param {string} [igt] */
export const applyFix = ({ fix }, igt = route.peek().igt) =>
  fix && run({ ...fix.command, igt }, { stay: true });

/** The likely new text of a flagged gloss if there is one, and else the problem's own fix. @param {Problem} problem @param {string} [igt] */
export function applyBestFix(problem, igt = route.peek().igt) {
  const text = correctionFor(problem, igt);
  return text
    ? run({ op: "set_text", igt, item: problem.item, text }, { stay: true })
    : applyFix(problem, igt);
}

/** @param {Problem} problem */
export const applyFixEverywhere = ({ fix }) => fix && startJob({ op: "repair", fix: fix.kind });

/** @param {{problem: Problem, igt: string}} props */
export function FixButtons({ problem, igt }) {
  if (!problem.fix) return null;
  const correction = correctionFor(problem, igt);
  return (
    <span class="buttons">
      {correction && (
        <Button
          class="button small"
          label={`Use ${quote(correction)}`}
          title={`The likely gloss of what now stands above it (${showKey("Mod+.")})`}
          onClick={() => applyBestFix(problem, igt)}
        />
      )}
      <Button
        class="button small"
        label={problem.fix.label}
        onClick={() => applyFix(problem, igt)}
      />
      <Button
        class="link"
        label={correction ? `${problem.fix.label} across the file` : "Across the file"}
        title="Apply every fix of this kind in the file. One Undo takes them all back."
        onClick={() => applyFixEverywhere(problem)}
      />
    </span>
  );
}

/** @param {Igt} igt @param {Problem} problem */
function placeOf(igt, { item, tier }) {
  if (!item) return tier ? igt.tier(tier).label : "This IGT";
  const { noun, value } = igt.item(item);
  return `${capitalize(noun)} ${value.trim() ? quote(value.trim()) : item}`;
}

/** Whether it is the flag of an outdated tier that has guesses. @param {Igt} igt @param {Problem} problem */
const isRedoable = (igt, { code, tier, item }) =>
  code === "flag" && !item && tier && igt.tier(tier).items.some((key) => igt.isSuggested(key));

/** @param {{igt: Igt, problems: Problem[]}} props */
export function ProblemList({ igt, problems }) {
  return (
    <ul class="problems">
      {problems.slice(0, MOST).map((problem, at) => (
        <li key={at} class={worst([problem])}>
          {problem.tier ? (
            <button type="button" class="place" onClick={() => goToProblem(igt, problem)}>
              {placeOf(igt, problem)}
            </button>
          ) : (
            <span class="place">{placeOf(igt, problem)}</span>
          )}
          <span class="message">{problem.message}</span>
          {isRedoable(igt, problem) && (
            <ActionButton
              id="enrich-project"
              class="button small"
              label={`Make again (${showKey("F7")})`}
            />
          )}
          <FixButtons problem={problem} igt={igt.key} />
        </li>
      ))}
      {problems.length > MOST && <li>and {problems.length - MOST} more</li>}
    </ul>
  );
}
