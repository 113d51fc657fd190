// The order of the hits: that of the files, or alphabetical by what stands beside them.

import { signal } from "@preact/signals";
import { post } from "../../server/http.js";
import { useAnswer } from "../../widgets/hooks.js";

export const ORDERS = { "": "Place in the file", before: "Left context", after: "Right context" };

export const order = signal("");

/**
 * The hits are sorted once all have come. The server knows the language's alphabet.
 * @param {import("./search.js").Results | null} found @param {string} file
 */
export function useSorted(found, file) {
  const [lines, side] = [found?.lines ?? [], order.value];
  const isWanted = Boolean(side && lines.length && !found?.isBusy);
  const { answer, failure } = useAnswer(async () => {
    if (!isWanted) return undefined;
    const texts = lines.map((line) => (side === "before" ? line.before : line.after));
    /** @type {number[]} */
    const places = await post("search/order", { file }, { texts, side });
    return { of: lines, sorted: places.flatMap((at) => lines[at] ?? []) };
  }, [found?.lines, side, isWanted]);
  return { lines: answer?.of === lines ? answer.sorted : lines, failure };
}
