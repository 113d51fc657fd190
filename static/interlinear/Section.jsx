// A part of the editor that folds away.

import { useErrorBoundary } from "preact/hooks";
import { messageOf } from "../server/http.js";
import { folded } from "../state/settings.js";

/** @typedef {import("preact").ComponentChildren} Children */

/**
 * `memory` names the remembered choice; sections that should not share one give their own.
 * @param {{title: string, memory?: string, shut?: boolean, note?: Children, tools?: Children, children: Children}} props
 */
export function Section({ title, memory = title, shut = false, note, tools, children }) {
  const isShut = folded.value[memory] ?? shut;
  const toggle = () => {
    folded.value = { ...folded.value, [memory]: !isShut };
  };
  return (
    <section class="section" aria-label={title}>
      <header>
        <h2>
          <button type="button" class="fold" aria-expanded={!isShut} onClick={toggle}>
            {title}
          </button>
        </h2>
        <span class="quiet">{note}</span>
        {!isShut && <div class="buttons tools">{tools}</div>}
      </header>
      {!isShut && <ErrorBoundary>{children}</ErrorBoundary>}
    </section>
  );
}

/** A fault in drawing one section leaves the others at work. @param {{children: Children}} props */
function ErrorBoundary({ children }) {
  const [fault] = useErrorBoundary((error) => reportError(error));
  if (!fault) return <>{children}</>;
  return (
    <p class="banner error" role="alert">
      This section could not be drawn, and your data are as they were. {messageOf(fault)}
    </p>
  );
}
