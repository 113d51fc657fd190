// Small pieces of English.

const NUMBERS = new Intl.NumberFormat("en");

/** @param {number | undefined} number */
export const numeral = (number) => (number === undefined ? "" : NUMBERS.format(number));

/** @param {number} number @param {string} one @param {string} [many] */
export const count = (number, one, many = `${one}s`) =>
  `${numeral(number)} ${number === 1 ? one : many}`;

/** Isolated, so that right-to-left text does not drag its surroundings along. @param {string} text */
export const quote = (text) => `“\u2068${text.length > 60 ? `${text.slice(0, 59)}…` : text}\u2069”`;

/** @param {number} seconds since 1970 */
export const dateAndTime = (seconds) =>
  new Date(seconds * 1000).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });

/** @param {string} text */
export const capitalize = (text) => text.charAt(0).toUpperCase() + text.slice(1);
