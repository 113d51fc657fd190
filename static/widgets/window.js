// Which rows of a long list are in view. All rows have one height.

export const ROW_HEIGHT = 56;

// Browsers cannot lay out anything much taller, so a longer list scrolls faster than its bar.
const TALLEST = 8_000_000;
const OVERSCAN = 4;

/** @param {number} count @param {number} viewport its height */
export function track(count, viewport, rowHeight = ROW_HEIGHT) {
  const full = count * rowHeight;
  const height = Math.min(full, TALLEST);
  const speed = full > height ? (full - viewport) / (height - viewport) : 1;
  return {
    height,
    /** The rows to draw, and where the first one goes. @param {number} scrollTop */
    rowsAt(scrollTop) {
      const top = scrollTop * speed;
      const first = Math.max(Math.floor(top / rowHeight) - OVERSCAN, 0);
      const last = Math.min(Math.ceil((top + viewport) / rowHeight) + OVERSCAN, count - 1);
      return { first, last, offset: first * rowHeight - top + scrollTop };
    },
    /** The nearest scroll position that shows a row. @param {number} index @param {number} scrollTop */
    reveal(index, scrollTop) {
      const lowest = ((index + 1) * rowHeight - viewport) / speed;
      return Math.max(Math.min(scrollTop, (index * rowHeight) / speed), lowest);
    },
  };
}
