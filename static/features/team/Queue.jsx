// The work that is assigned to the user.

import { me } from "../../server/account.js";
import { get } from "../../server/http.js";
import { setFilter } from "../../state/list.js";
import { teamRevision } from "../../state/presence.js";
import { useProgress } from "../../state/progress.js";
import { go } from "../../state/route.js";
import { useAnswer } from "../../widgets/hooks.js";
import { showError } from "../../widgets/messages.js";

/**
 * @typedef {object} Assignment
 * @property {number} id
 * @property {string} account
 * @property {string} file
 * @property {string | null} first
 * @property {string | null} last
 * @property {number} total
 * @property {number} left
 * @property {string | null} next
 * @property {string | null} trouble
 */

/** @param {Assignment} assignment */
export const describe = ({ file, first, last }) =>
  first || last ? `${file}, ${first ?? "start"} to ${last ?? "end"}` : file;

export function Queue() {
  const unrated = useProgress()?.ratings.none;
  /** @type {{answer?: Assignment[]}} */
  const { answer = [] } = useAnswer(
    () => (me.value.name ? get("queue") : undefined),
    [me.value.name, teamRevision.value, unrated],
  );
  if (!answer.length) return null;
  /** @param {Assignment} assignment */
  function begin({ file, first, last, next, trouble }) {
    if (trouble) return showError(trouble);
    go({ file, igt: next ?? undefined });
    setFilter({ rating: "none", first: first ?? "", last: last ?? "" });
  }
  return (
    <>
      <h2>My queue</h2>
      <ul>
        {answer.map((assignment) => (
          <li key={assignment.id}>
            <button
              type="button"
              class="task"
              title={
                assignment.trouble ?? `${assignment.left} of ${assignment.total} left to review`
              }
              onClick={() => begin(assignment)}
            >
              <span>{describe(assignment)}</span>
              <span class="count">{assignment.trouble ? "?" : assignment.left || "done"}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
