// The first examples of an export, as they will be printed.

import { useLayoutEffect, useRef } from "preact/hooks";
import { post } from "../../server/http.js";
import { ErrorBanner } from "../../widgets/controls.jsx";
import { useAnswer } from "../../widgets/hooks.js";

/** @import {Order} from "./output.js" */

/** @param {{format: string, order: Order, rows: string[]}} props */
export function Preview({ format, order, rows }) {
  /** @type {{answer?: {text?: string, html?: string, style?: string}, failure?: string}} */
  const { answer, failure } = useAnswer(
    () => post("export/preview", {}, { ...order, format, rows }),
    [format, order, rows.join()],
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section class="preview" aria-label="Preview" tabIndex={0}>
      <ErrorBanner message={failure} />
      {answer?.text && <pre>{answer.text}</pre>}
      {answer?.html && <Page html={answer.html} style={answer.style ?? ""} />}
    </section>
  );
}

/** The server's own markup, kept apart from the editor's styles. @param {{html: string, style: string}} props */
function Page({ html, style }) {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => {
    const root = host.current?.shadowRoot ?? host.current?.attachShadow({ mode: "open" });
    if (!root) return;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    root.adoptedStyleSheets = [sheet];
    root.innerHTML = html;
  }, [html, style]);
  return <div ref={host} />;
}
