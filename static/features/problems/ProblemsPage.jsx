// The problems of a whole file, IGT by IGT.

import "./problems.css";
import { useState } from "preact/hooks";
import { FixButtons } from "../../interlinear/ProblemList.jsx";
import { get } from "../../server/http.js";
import { worst } from "../../state/igt.js";
import { useProgress } from "../../state/progress.js";
import { link } from "../../state/route.js";
import { focusRequest } from "../../state/selection.js";
import { PROBLEMS } from "../../text/names.js";
import { numeral } from "../../text/wording.js";
import { useAnswer } from "../../widgets/hooks.js";
import { Page, Pager } from "../../widgets/Page.jsx";

/** @typedef {{igt: string, text: string, problems: import("../../server/types.js").Problem[]}} Entry */

const PAGE = 50;

/** @param {{file: import("../../server/types.js").FileState}} props */
export function ProblemsPage({ file }) {
  const [asked, setAsked] = useState({ code: "any", start: 0 });
  /** @type {{answer?: {total: number, entries: Entry[]}, failure?: string}} */
  const { answer, failure } = useAnswer(
    () => get("problems", { file: file.name, ...asked }),
    [file.name, file.version, file.uncatalogued > 0, asked],
  );
  const counts = Object.entries(useProgress()?.problems ?? {}).sort(([, a], [, b]) => b - a);
  return (
    <Page title="Problems" file={file} failure={failure}>
      <div class="buttons">
        {counts.map(([code, igts]) => (
          <button
            key={code}
            type="button"
            class="chip"
            title={`In ${igts} IGTs`}
            aria-pressed={code === asked.code}
            onClick={() => setAsked({ code, start: 0 })}
          >
            {PROBLEMS[code] ?? code} {numeral(igts)}
          </button>
        ))}
      </div>
      {answer?.total === 0 && <p class="quiet">Nothing here needs a look.</p>}
      {answer?.entries.map(({ igt, text, problems }) => (
        <section key={igt} class="entry">
          <h2>
            <a href={link({ file: file.name, igt })}>{igt}</a> <bdi>{text}</bdi>
          </h2>
          <ul class="problems">
            {problems.map((problem, at) => (
              <li key={at} class={worst([problem])}>
                <a
                  class="place"
                  href={link({ file: file.name, igt })}
                  onClick={() => {
                    focusRequest.value = { igt, item: problem.item ?? undefined };
                  }}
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
      <Pager
        start={asked.start}
        size={PAGE}
        total={answer?.total ?? 0}
        onChange={(start) => setAsked({ ...asked, start })}
      />
    </Page>
  );
}
