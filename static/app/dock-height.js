// How the rows and the picture share the height of the editor.

const [LEAST, USUAL, MOST, MOST_PIXELS] = [0.31, 0.39, 0.5, 420];
/** The title of the next section, which shows that there is more under the rows. */
const TITLE = 24;

/** The picture gives up some of its usual height only if all the rows then fit. @param {number} whole @param {number} rows */
export function dockHeight(whole, rows) {
  const [left, usual] = [whole - rows, whole * USUAL];
  if (left >= whole * LEAST && left < usual) return left;
  return Math.round(Math.max(usual, Math.min(left - TITLE, whole * MOST, MOST_PIXELS)));
}
