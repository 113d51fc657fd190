// What the views of a whole file share: a heading, and a way through long lists.

import { count, numeral } from "../text/wording.js";

/** @param {{title: string, file: import("../server/types.js").FileState, failure?: string, children: import("preact").ComponentChildren}} props */
export function Page({ title, file, failure, children }) {
  return (
    <article class="view page">
      <header class="view-header">
        <h1>{title}</h1>
        <span class="quiet">
          {file.name}
          {file.uncatalogued > 100 && ` · still reading ${count(file.uncatalogued, "IGT")}`}
        </span>
      </header>
      {failure && (
        <p class="banner error" role="alert">
          {failure}
        </p>
      )}
      {children}
    </article>
  );
}

/** @param {{start: number, size: number, total: number, onChange: (start: number) => void}} props */
export function Pager({ start, size, total, onChange }) {
  if (total <= size && !start) return null;
  /** @param {number} to */
  function turn(to) {
    onChange(Math.max(to, 0));
    document.querySelector("main")?.scrollTo(0, 0);
  }
  return (
    <div class="buttons">
      <button type="button" class="button" disabled={!start} onClick={() => turn(start - size)}>
        Previous
      </button>
      <button
        type="button"
        class="button"
        disabled={start + size >= total}
        onClick={() => turn(start + size)}
      >
        Next
      </button>
      <span class="quiet">
        {numeral(start + 1)}–{numeral(Math.min(start + size, total))} of {numeral(total)}
      </span>
    </div>
  );
}
