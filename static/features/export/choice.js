// Which rows are printed. The choice is remembered for each file, by what the rows mean.

import { stored } from "../../state/settings.js";

/** @typedef {{name: string, title: string, is_usual: boolean}} Offer */
/** @typedef {Record<string, boolean>} Decisions whether each row is printed, by its name */

const remembered = stored("printed-rows", /** @type {Record<string, Decisions>} */ ({}));

/** A row that the user has not decided on is printed if a paper would. @param {string} file @param {Offer[]} offers @returns {Decisions} */
const decisions = (file, offers) => ({
  ...Object.fromEntries(offers.map(({ name, is_usual }) => [name, is_usual])),
  ...remembered.value[file],
});

/** @param {string} file @param {Offer[]} offers */
export const chosenRows = (file, offers) =>
  Object.entries(decisions(file, offers)).flatMap(([name, isOn]) => (isOn ? [name] : []));

/** All that is on offer counts as decided. @param {string} file @param {Offer[]} offers @param {string} name @param {boolean} isOn */
export function chooseRow(file, offers, name, isOn) {
  remembered.value = { ...remembered.value, [file]: { ...decisions(file, offers), [name]: isOn } };
}

/** @param {string} file */
export const hasChoice = (file) => file in remembered.value;

/** @param {string} file */
export function forgetChoice(file) {
  const { [file]: _, ...others } = remembered.value;
  remembered.value = others;
}
