// Lay the tier graph out as an outline: each tier in a row, indented under the one it hangs from.

/** @typedef {{key: string, anchor: string | null}} Node */

/**
 * @param {Node[]} nodes
 * @returns {Map<string, {row: number, depth: number, under?: string}>} in the order of the rows
 */
export function layOutGraph(nodes) {
  /** @type {ReturnType<typeof layOutGraph>} */
  const places = new Map();
  const children = Map.groupBy(nodes, ({ anchor }) => anchor);
  /** @param {Node} node @param {number} depth @param {string} [under] */
  function place({ key }, depth, under) {
    if (places.has(key)) return;
    places.set(key, { row: places.size, depth, under });
    for (const child of children.get(key) ?? []) place(child, depth + 1, key);
  }
  // Tiers in a circle have no root, and come last.
  for (const node of [...(children.get(null) ?? []), ...nodes]) place(node, 0);
  return places;
}
