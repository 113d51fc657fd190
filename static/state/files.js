// The files that the server offers, and the state of those that are open.

import { computed, signal } from "@preact/signals";
import { route } from "./route.js";

/** @import {Files, FileState} from "../server/types.js" */

export const files = signal(/** @type {Files | null} */ (null));

export const currentFile = computed(() =>
  files.value?.open.find((file) => file.name === route.value.file),
);

/** @param {FileState} state */
function newer(state) {
  const known = files.peek()?.open.find((file) => file.name === state.name);
  return known && known.version > state.version ? known : state;
}

/** @param {Files} all */
export function takeFiles(all) {
  files.value = { ...all, open: all.open.map(newer) };
}

/** @param {FileState} state */
export function takeFile(state) {
  const { open, closed } = files.peek() ?? { open: [], closed: [] };
  const at = open.findIndex((file) => file.name === state.name);
  files.value = {
    open: at < 0 ? [...open, state] : open.with(at, newer(state)),
    closed: closed.filter((name) => name !== state.name),
  };
}
