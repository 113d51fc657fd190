// Which rows of a long list are in view. All rows have one height.

export const ROW_HEIGHT = 56;

// Browsers cannot lay out anything much taller, so a longer list scrolls faster than its bar.
const TALLEST = 8_000_000;
const OVERSCAN = 4;

/** @param {number} count @param {number} viewport its height */
export function track(count, viewport) {
  const full = count * ROW_HEIGHT;
  const height = Math.min(full, TALLEST);
  const speed = full > height ? (full - viewport) / (height - viewport) : 1;
  return {
    height,
    /** The rows to draw, and where the first one goes. @param {number} scrollTop */
    rowsAt(scrollTop) {
      const top = scrollTop * speed;
      const first = Math.max(Math.floor(top / ROW_HEIGHT) - OVERSCAN, 0);
      const last = Math.min(Math.ceil((top + viewport) / ROW_HEIGHT) + OVERSCAN, count - 1);
      return { first, last, offset: first * ROW_HEIGHT - top + scrollTop };
    },
    /** The nearest scroll position that shows a row. @param {number} index @param {number} scrollTop */
    reveal(index, scrollTop) {
      const lowest = ((index + 1) * ROW_HEIGHT - viewport) / speed;
      return Math.max(Math.min(scrollTop, (index * ROW_HEIGHT) / speed), lowest);
    },
  };
}
