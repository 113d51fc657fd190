// Which file and IGT are on screen. The URL holds this, so that links and Back work.

import { computed, signal } from "@preact/signals";

/** @typedef {{file?: string, igt?: string, view?: string, entry?: string, language?: string}} Route */

/** @returns {Route} */
const read = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const route = signal(read());

/** Whether the view has the cells of the current IGT, so that actions on it make sense. */
export const showsIgt = computed(() => ["", "text"].includes(route.value.view ?? ""));

/** @param {Route} to */
export function link(to) {
  const own = to.view === "lexicon" ? to : { ...to, entry: "", language: "" };
  const pairs = Object.entries(own).filter(([, value]) => value);
  return `#${new URLSearchParams(pairs)}`;
}

/** @param {Route} to @param {{replace?: boolean}} [options] */
export function go(to, { replace = false } = {}) {
  if (link(to) === link(route.peek())) return;
  history[replace ? "replaceState" : "pushState"](null, "", link(to));
  route.value = read();
}

addEventListener("hashchange", () => {
  route.value = read();
});

// The server has put the token into a cookie; it should not stay in the history or in a bookmark.
history.replaceState(null, "", location.pathname + location.hash);
