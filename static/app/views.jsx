// The views of a whole file, and the links that lead to them.

import { Concordance } from "../features/concordance/Concordance.jsx";
import { Lexicon } from "../features/lexicon/Lexicon.jsx";
import { ProblemList } from "../features/problems/ProblemsPage.jsx";
import { ProgressPage } from "../features/progress/ProgressPage.jsx";
import { RunningText } from "../features/text/RunningText.jsx";
import { currentFile } from "../state/files.js";
import { useProgress } from "../state/progress.js";
import { link, route } from "../state/route.js";
import { numeral } from "../text/wording.js";

/** @type {Record<string, [string, (props: {file: import("../server/types.js").FileState}) => import("preact").VNode | null]>} */
export const VIEWS = {
  text: ["Running text", RunningText],
  search: ["Concordance", Concordance],
  lexicon: ["Lexicon", Lexicon],
  problems: ["Problems", ProblemList],
  progress: ["Progress", ProgressPage],
};

export function CorpusLinks() {
  const progress = useProgress();
  if (!currentFile.value) return null;
  const rated = progress
    ? Object.entries(progress.ratings).reduce((sum, [key, n]) => sum + (key === "none" ? 0 : n), 0)
    : 0;
  /** @type {Record<string, string | undefined>} */
  const counts = {
    problems: numeral(progress?.problems.any),
    progress: progress?.total ? `${Math.floor((100 * rated) / progress.total)}%` : undefined,
  };
  return (
    <>
      <h2>Corpus</h2>
      <ul>
        {[["", "One IGT"], ...Object.entries(VIEWS).map(([view, [label]]) => [view, label])].map(
          ([view = "", label]) => (
            <li key={view}>
              <a
                href={link({ ...route.value, view })}
                aria-current={(route.value.view ?? "") === view ? "true" : undefined}
              >
                <span class="name">{label}</span>
                <span class="count">{counts[view]}</span>
              </a>
            </li>
          ),
        )}
      </ul>
    </>
  );
}
