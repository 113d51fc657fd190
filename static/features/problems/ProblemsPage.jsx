// The problems of a whole file, IGT by IGT.

import { FixButtons } from "../../interlinear/ProblemList.jsx";
import { worst } from "../../state/igt.js";
import { useProgress } from "../../state/progress.js";
import { link } from "../../state/route.js";
import { requestFocus } from "../../state/selection.js";
import { PROBLEMS } from "../../text/names.js";
import { numeral } from "../../text/wording.js";
import { Chip } from "../../widgets/controls.jsx";
import { Page, usePagedList } from "../../widgets/Page.jsx";
import "./problems.css";

/** @typedef {{igt: string, text: string, problems: import("../../server/types.js").Problem[]}} Entry */

const PAGE = 50;
const ALL = { code: "any" };

/** @param {{file: import("../../server/types.js").FileState}} props */
export function ProblemsPage({ file }) {
  const { failure, asked, ask, pager, ...list } = usePagedList("problems", file, ALL, PAGE);
  const answer = /** @type {{total: number, entries: Entry[]} | undefined} */ (list.answer);
  const counts = Object.entries(useProgress()?.problems ?? {}).sort(([, a], [, b]) => b - a);
  return (
    <Page title="Problems" file={file} failure={failure}>
      <div class="buttons">
        {counts.map(([code, igts]) => (
          <Chip
            key={code}
            title={`In ${igts} IGTs`}
            isOn={code === asked.code}
            onClick={() => ask({ code })}
          >
            {PROBLEMS[code] ?? code} {numeral(igts)}
          </Chip>
        ))}
      </div>
      {answer?.total === 0 && <p class="quiet">Nothing here needs a look.</p>}
      {answer?.entries.map(({ igt, text, problems }) => (
        <section key={igt} class="entry">
          <h2 class="truncate">
            <a href={link({ file: file.name, igt })}>{igt}</a> <bdi>{text}</bdi>
          </h2>
          <ul class="problems">
            {problems.map((problem, at) => (
              <li key={at} class={worst([problem])}>
                <a
                  class="place"
                  href={link({ file: file.name, igt })}
                  onClick={() => requestFocus({ igt, item: problem.item ?? undefined })}
                >
                  {problem.item ?? problem.tier ?? igt}
                </a>
                <span class="message">{problem.message}</span>
                <FixButtons problem={problem} igt={igt} />
              </li>
            ))}
          </ul>
        </section>
      ))}
      {pager}
    </Page>
  );
}
