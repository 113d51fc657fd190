// What each marker, tier or column is taken for, with the doubts about it.

import { quote } from "../../text/wording.js";
import { Button, Select } from "../../widgets/controls.jsx";

/** @import {Doubt, Preview, Roles as Chosen} from "./requests.js" */

/** @param {{preview?: Preview, titles: Chosen, chosen: Chosen, onChange: (roles: Chosen) => void}} props */
export function Roles({ preview, titles, chosen, onChange }) {
  // A choice that the reader refuses must stay in view, to be taken back.
  const rows = preview?.guesses ?? Object.entries(chosen).map(([name, role]) => [name, role, ""]);
  if (!rows.length) return null;
  const doubts = preview?.doubts ?? [];
  return (
    <div class="scrolling roles">
      <h3>What each part is taken for</h3>
      {rows.map(([name = "", role = "", sample]) => {
        const own = doubts.filter((doubt) => doubt.name === name);
        /** @param {string} to */
        const choose = (to) => onChange({ ...chosen, [name]: to });
        return (
          <div key={name} class={own[0] ? "doubted" : undefined}>
            <Select label={name} options={titles} value={chosen[name] ?? role} onChange={choose} />
            <bdi class="quiet truncate">{sample}</bdi>
            {own.map((doubt) => (
              <p key={doubt.finding}>
                <Finding {...doubt} />{" "}
                <Button
                  class="link"
                  label={
                    doubt.role
                      ? `Take it for ${quote(titles[doubt.role] ?? "")}`
                      : "Use this role in all"
                  }
                  onClick={() => choose(doubt.role || role)}
                />
              </p>
            ))}
          </div>
        );
      })}
    </div>
  );
}

/** @param {Doubt} props */
const Finding = ({ file, finding }) => <>{file ? `${file}: ${finding}` : finding}</>;

/** Those that name no part in the list. @param {{preview: Preview, titles: Chosen}} props */
export function OtherDoubts({ preview, titles }) {
  const names = preview.guesses.map(([name]) => name);
  return preview.doubts
    .filter(({ name }) => !names.includes(name))
    .map((doubt) => (
      <p key={doubt.file + doubt.finding} class="doubted">
        <Finding {...doubt} />
        {doubt.role &&
          ` If ${doubt.condition}, give it the role ${quote(titles[doubt.role] ?? "")}.`}
      </p>
    ));
}
