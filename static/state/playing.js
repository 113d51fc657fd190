// What is being heard. The feature `sound` plays it, and any feature may show it.

import { signal } from "@preact/signals";

/**
 * `mode` says whether it stops at its end, begins again, or goes on through the text.
 * @typedef {{file: string, igt: string, item?: string, mode: "once" | "loop" | "on"}} Playing
 */

export const playing = signal(/** @type {Playing | null} */ (null));
