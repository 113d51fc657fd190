// JavaScript counts UTF-16 units and Xigt counts code points. This is the one place that converts.

/** @param {string} text @param {number} units */
export const toPoints = (text, units) => [...text.slice(0, units)].length;

/** @param {string} text @param {number} points */
export const toUnits = (text, points) => [...text].slice(0, points).join("").length;

const segmenter = new Intl.Segmenter(undefined, { granularity: "grapheme" });

/** A text's graphemes, with their extents in code points. @param {string} text */
export function graphemes(text) {
  let end = 0;
  return Array.from(segmenter.segment(text), ({ segment }) => {
    const start = end;
    end += [...segment].length;
    return { text: segment, start, end };
  });
}
