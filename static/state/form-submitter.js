// Apply a form that holds much of an IGT, keeping what others change while it is open.

import { get } from "../server/http.js";
import { allSent, submit } from "./outbox.js";
import { route } from "./route.js";

/**
 * @param {string | null} [igt] null for the corpus
 * @param {string} [shown] the IGT's source, if the form has it already
 */
export function formSubmitter(igt = route.peek().igt, shown = undefined) {
  const { file = "" } = route.peek();
  async function present() {
    await allSent();
    return (await get("source", { file, igt: igt ?? "" })).source;
  }
  /** @type {string | Promise<string | undefined>} */
  let base = shown ?? present().catch(() => undefined);
  return async (/** @type {import("../server/types.js").Command} */ command) =>
    submit({ ...command, igt }, await base).catch((error) => {
      if (error.theirs === undefined) throw error;
      base = error.theirs;
      throw new Error(`${error.message} Apply again to put your whole version in place of theirs.`);
    });
}
