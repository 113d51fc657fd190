// What has changed in an IGT or an entry and when, with a way back to each earlier state.

import { useState } from "preact/hooks";
import { get } from "../../server/http.js";
import { send } from "../../state/outbox.js";
import { dateAndTime, quote } from "../../text/wording.js";
import { Button } from "../../widgets/controls.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import "./history.css";

/**
 * @typedef {object} HistoryEntry
 * @property {number} step
 * @property {number} time
 * @property {string} label
 * @property {string} author
 * @property {boolean} is_undone
 * @property {string} summary
 * @property {[what: string, before: string, after: string][]} differences
 * @property {boolean} had_before
 * @property {boolean} has_after
 */

const PAGE = 40;

/** `version` differs whenever the history may. @param {{file: string, of: {igt: string} | {entry: string}, version: unknown, before?: number}} props */
export function History({ file, of, version, before }) {
  const [routes, noun] = "igt" in of ? ["", "IGT"] : ["lexicon/", "entry"];
  const [showsOlder, setShowsOlder] = useState(false);
  /** @type {{answer?: HistoryEntry[], failure?: string}} */
  const { answer, failure } = useAnswer(
    () => get(`${routes}history`, { file, ...of, before: before ?? "" }),
    [version, before],
  );
  if (!answer) return <p class="quiet">{failure}</p>;
  const oldest = answer.at(-1);
  if (!oldest) return before ? null : <p class="quiet">This {noun} has not been edited here.</p>;

  /** @param {number} step @param {boolean} before */
  const restoreButton = (step, before) => (
    <Button
      class="button small"
      label={before ? "Restore" : "Restore as after this"}
      onClick={() => send({ file, route: `${routes}restore`, body: { ...of, step, before } })}
    />
  );
  const hasMore = answer.length === PAGE;
  return (
    <>
      <ol class="history">
        {answer.map(
          ({ step, time, label, author, is_undone, summary, differences, has_after }, at) => (
            <li key={at}>
              <time class="quiet">{dateAndTime(time)}</time>
              <div>
                <strong>{label}</strong> {author && `by ${author}`} {is_undone && "(undone)"}{" "}
                <span class="quiet">{summary}</span>
                {differences.map(([what, was, now], n) => (
                  <p key={n}>
                    <span class="quiet">{what}</span> {was && `${quote(was)} → `}
                    {quote(now)}
                  </p>
                ))}
              </div>
              {has_after && (before || at > 0 || is_undone) && restoreButton(step, false)}
            </li>
          ),
        )}
        {!hasMore && oldest.had_before && (
          <li>
            <span />
            <strong>As it was before these edits</strong>
            {restoreButton(oldest.step, true)}
          </li>
        )}
      </ol>
      {hasMore && !showsOlder && (
        <Button class="link" label="Show older edits" onClick={() => setShowsOlder(true)} />
      )}
      {hasMore && showsOlder && <History {...{ file, of, version }} before={oldest.step} />}
    </>
  );
}
