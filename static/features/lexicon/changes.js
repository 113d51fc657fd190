// Send changes to the lexicon, and show what they lead to.

import { post } from "../../server/http.js";
import { files } from "../../state/files.js";
import { allSent, send } from "../../state/outbox.js";
import { requestFocus } from "../../state/selection.js";
import { holdKeys } from "../../widgets/held-keys.js";
import { askAboutOccurrences } from "./Consequences.jsx";
import { article, place, refresh, slotOf } from "./shown.js";

/** @import {Command} from "../../server/types.js" */
/** @import {Change} from "../../state/outbox.js" */

/** @param {Omit<Change, "file">} change */
async function deliver(change, file = place.peek().file) {
  const result = await send({ file, stay: true, ...change });
  await refresh();
  return result;
}

/** Keys that are pressed meanwhile wait for what it makes. @param {Command} command */
export const change = (command) => holdKeys(deliver({ route: "command", body: { command } }));

/**
 * Make entries and senses of morphemes in the texts: of one form, or else of all.
 * @param {{form?: string, gloss?: string}} which
 */
export const addFromTexts = (which) => deliver({ route: "lexicon/add", body: which });

/**
 * If texts would change too, the user sees that first, and chooses.
 * @param {Command} command @param {string} title @param {Partial<Change>} [more]
 */
export async function changeWithTexts(command, title, more = {}) {
  const { file } = place.peek();
  const asked = allSent().then(() => post("preview", { file }, { command }).catch(() => null));
  const preview = await holdKeys(asked);
  const choice = preview?.count ? await askAboutOccurrences(title, preview) : { in_texts: false };
  const body = { ...more.body, command: { ...command, ...choice } };
  return choice && deliver({ route: "command", ...more, body }, file);
}

/** If not, no preview need be waited for. @param {string} entry @param {string | number} [sense] */
function mayOccur(entry, sense) {
  const { row, senses } = article.peek() ?? {};
  const { count } = senses?.find(({ name }) => name === sense) ?? row ?? {};
  return row?.key !== entry || count !== 0 || files.peek()?.open.some((file) => file.uncatalogued);
}

/**
 * What a field of an article needs to be typed in.
 * @param {string} entry @param {string} label
 * @param {{op?: string, field?: string, lang?: string, allomorph?: number, sense?: string | number, example?: number}} where
 */
export function fieldOf(entry, label, where) {
  const { field, lang, allomorph, sense, example } = where;
  const [slot, { file }] = [slotOf(entry, field, sense, example, allomorph, lang), place.peek()];
  const isInTexts = field === "glosses" || (field === "forms" && example === undefined);
  /** @param {string} text @param {string} seen */
  function onChange(text, seen) {
    const command = { op: "edit_entry", entry, ...where, text };
    const typed = {
      slot,
      text,
      said: `Changed the ${label.replace(/^./, (c) => c.toLowerCase())}.`,
    };
    return isInTexts && text && seen && mayOccur(entry, sense)
      ? changeWithTexts(command, `Change “${seen}” to “${text}”`, { ...typed, body: { seen } })
      : deliver(
          { route: "command", ...typed, body: { command: { ...command, in_texts: false }, seen } },
          file,
        );
  }
  return { slot, label, onChange };
}

/** To the first field whose slot begins like this. @param {string} entry @param {unknown[]} path */
export const focusField = (entry, ...path) =>
  requestFocus({ igt: "", slot: slotOf(entry, ...path) });

/** @param {string} entry */
export const addSense = (entry) =>
  holdKeys(
    deliver({ route: "command", body: { command: { op: "add_sense", entry } } }).then(
      (result) => result && focusField(entry, "glosses", article.peek()?.senses.at(-1)?.name),
    ),
  );
