// The rows of the file: which of an IGT's tiers are on screen, and changing that.

import { currentFile, isOfTexts } from "./files.js";
import { run } from "./outbox.js";
import { hiddenTiers } from "./settings.js";

/** @import {FileRow, Tier} from "../server/types.js" */
/** @import {Igt} from "./igt.js" */

/**
 * The Text view shows the rows that are switched on. Review shows all that an IGT has, until the
 * user has chosen rows.
 * @param {Igt} igt @param {Tier} tier @param {boolean} inText
 */
export function isShown(igt, tier, inText) {
  const { has_chosen_rows } = igt.view;
  // Release 0.1 hid tiers by their id, in the browser.
  if (!has_chosen_rows && hiddenTiers.value.includes(tier.key)) return false;
  if (inText || (has_chosen_rows && tier.role !== "phrases")) return igt.rowOf(tier)?.shown ?? true;
  return !igt.isBlank(tier.key) || isOfTexts(currentFile.value);
}

/** @param {FileRow[]} rows */
export const setRows = (rows) => run({ op: "set_rows", igt: null, rows }, { stay: true });

/** Show or hide a row in all sentences. @param {Igt} igt @param {FileRow} row @param {boolean} inText */
export function toggleRow(igt, row, inText) {
  const keys = [...igt.tiers.values()].flatMap((tier) => (igt.rowOf(tier) === row ? tier.key : []));
  if (!igt.view.has_chosen_rows && hiddenTiers.peek().some((key) => keys.includes(key))) {
    hiddenTiers.value = hiddenTiers.peek().filter((key) => !keys.includes(key));
    return;
  }
  // The first choice starts from what is on screen.
  const showsAll = !inText && !igt.view.has_chosen_rows;
  const rows = igt.rows.map((other) => {
    const shown = other.shown || (showsAll && other.type !== "phrases");
    return { ...other, shown: other === row ? !shown : shown };
  });
  setRows(rows);
}
