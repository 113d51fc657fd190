// Lay the tier graph out in rows, parents above their children.

/** @typedef {{key: string, parents: string[]}} Node */

/**
 * @param {Node[]} nodes @param {number} widest the most nodes in one row
 * @returns {Map<string, {x: number, row: number}>} x runs from 0 to 1
 */
export function layOutGraph(nodes, widest) {
  /** @type {Map<string, {x: number, row: number}>} */
  const places = new Map();
  let waiting = nodes;
  for (let row = 0; waiting.length; row++) {
    const ready = waiting.filter(({ parents }) => parents.every((parent) => places.has(parent)));
    /** @param {Node} node */
    const pull = ({ parents }) =>
      parents.reduce((sum, key) => sum + (places.get(key)?.x ?? 0.5), 0) / parents.length || 0.5;
    // Tiers in a circle are never ready, so one of them goes first.
    const taken = (ready.length ? ready.slice(0, widest) : waiting.slice(0, 1)).sort(
      (a, b) => pull(a) - pull(b),
    );
    const margin = 0.5 / widest;
    let floor = margin;
    const xs = taken.map((node, at) => {
      const ceiling = 1 - margin - (taken.length - 1 - at) / widest;
      const spread = (at - (taken.length - 1) / 2) / widest / 2;
      const x = Math.min(Math.max(pull(node) + spread, floor), ceiling);
      floor = x + 1 / widest;
      return x;
    });
    for (const [at, { key }] of taken.entries()) places.set(key, { x: xs[at] ?? 0.5, row });
    waiting = waiting.filter(({ key }) => !places.has(key));
  }
  return places;
}
