// The formats that the server reads and writes.

import { get } from "../server/http.js";
import { useAnswer } from "../widgets/hooks.js";

/** @typedef {{formats: {name: string, title: string, reads: boolean, saves: boolean, copied_as: string}[], roles: Record<string, string>}} Formats */

/** @returns {Formats | undefined} */
export const useFormats = () => useAnswer(() => get("formats"), []).answer;
