// SVG paths.

/** A line through points, with its corners rounded. @param {[number, number][]} points @param {number} [radius] */
export function rounded(points, radius = 7) {
  /** @param {[number, number]} from @param {[number, number]} to */
  function toward([x, y], [toX, toY]) {
    const share = Math.min(radius / (Math.hypot(toX - x, toY - y) || 1), 0.5);
    return `${x + (toX - x) * share} ${y + (toY - y) * share}`;
  }
  const parts = points.map((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${point.join(" ")}`;
    return `L${toward(point, before)}Q${point.join(" ")} ${toward(point, after)}`;
  });
  return parts.join("");
}

/** An arrowhead for a line that comes from above. @param {[number, number]} point */
export const arrowhead = ([x, y]) => `M${x} ${y + 2}l-3.5 -7h7z`;

/** A curve that leaves and arrives vertically. @param {number} fromX @param {number} toX @param {number} height */
export const curve = (fromX, toX, height) =>
  `M${fromX} 0C${fromX} ${height * 0.55} ${toX} ${height * 0.45} ${toX} ${height}`;
