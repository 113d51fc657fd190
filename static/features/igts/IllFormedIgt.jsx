// An IGT that is not well-formed XML: its source, with the line at fault marked.

import { ActionButton } from "../../widgets/ActionButton.jsx";
import "./igts.css";

/** @param {{igt: import("../../state/igt.js").Igt}} props */
export function IllFormedIgt({ igt }) {
  const { damage, problems } = igt.view;
  if (!damage) return null;
  return (
    <div class="ill-formed">
      <p class="banner error" role="alert">
        This IGT cannot be read. {problems[0]?.message} It is saved exactly as it is, and the rest
        of the file can be edited.
        <ActionButton id="source" label="Mend its XML" />
      </p>
      <pre>
        {damage.source.split(/\r\n|\r|\n/).map((text, at) => (
          <div key={at} class={damage.first_line + at === damage.line ? "error-line" : undefined}>
            <span class="number">{damage.first_line + at}</span>
            {text}
          </div>
        ))}
      </pre>
    </div>
  );
}
