// JavaScript counts UTF-16 units and Xigt counts code points. This is the one place that converts.

/** @param {string} text @param {number} units */
export const toPoints = (text, units) => [...text.slice(0, units)].length;

/** @param {string} text @param {number} points */
export const toUnits = (text, points) => [...text].slice(0, points).join("").length;

const segmenter = new Intl.Segmenter(undefined, { granularity: "grapheme" });

/** A text's graphemes or code points, with their extents in code points. @param {string} text @param {boolean} [marksApart] */
export function graphemes(text, marksApart = false) {
  let end = 0;
  const parts = marksApart
    ? [...text]
    : Array.from(segmenter.segment(text), ({ segment }) => segment);
  return parts.map((part) => {
    const start = end;
    end += [...part].length;
    return { text: part, start, end };
  });
}
