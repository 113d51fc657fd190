// Lay out dependencies over words whose places are known. Heights count up from the words.

/**
 * @import {StructureItem} from "../../server/types.js"
 * @typedef {[x: number, height: number]} Point
 * @typedef {{item: string, points: Point[], kind?: "arrow" | "guide" | "triangle"}} Stroke
 * @typedef {{item: string, x: number, height: number}} Label
 * @typedef {{strokes: Stroke[], labels: Label[], words?: {name: string, x: number, height: number}[], height: number}} Drawing
 * @typedef {(names: string[] | undefined) => number | undefined} Locate The middle of some words.
 */

const [FIRST, STEP, FAN, ROW] = [18, 16, 7, 40];

/** The arcs that have a place for each of their ends. @param {StructureItem[]} items @param {Locate} locate */
function placed(items, locate) {
  return items.flatMap(({ item, ends }) => {
    const [dep, head] = [locate(ends.dep), locate(ends.head)];
    if (dep === undefined || (ends.head && head === undefined)) return [];
    return { item, dep, head, names: [ends.dep?.[0] ?? "", ends.head?.[0] ?? ""], level: 0 };
  });
}

/** An arc rises above every shorter one that it overlaps, so none share a line. @param {StructureItem[]} items @param {Locate} locate @returns {Drawing} */
export function layOutArcs(items, locate) {
  const all = placed(items, locate);
  const arcs = all
    .flatMap((arc) =>
      arc.head === undefined
        ? []
        : {
            ...arc,
            head: arc.head,
            low: Math.min(arc.dep, arc.head),
            high: Math.max(arc.dep, arc.head),
          },
    )
    .sort((a, b) => a.high - a.low - (b.high - b.low));
  for (const [at, arc] of arcs.entries()) {
    const under = arcs.slice(0, at).filter((other) => other.low < arc.high && arc.low < other.high);
    arc.level = Math.max(-1, ...under.map(({ level }) => level)) + 1;
  }
  /** The ends that share a word fan out, the lowest arc outermost. @param {(typeof arcs)[number]} arc @param {number} x @param {number} towards */
  function endX(arc, x, towards) {
    const beside = arcs.filter((other) => (towards > 0 ? other.low : other.high) === x);
    const higher = beside.filter((other) => other.level > arc.level).length;
    return x + towards * (higher + 1) * Math.min(FAN, 24 / beside.length);
  }
  /** @type {Drawing} */
  const drawing = {
    strokes: [],
    labels: [],
    height: FIRST + (Math.max(0, ...arcs.map(({ level }) => level)) + 1) * STEP + 8,
  };
  for (const arc of arcs) {
    const towards = arc.dep > arc.head ? 1 : -1;
    const [from, to, height] = [
      endX(arc, arc.head, towards),
      endX(arc, arc.dep, -towards),
      FIRST + arc.level * STEP,
    ];
    drawing.strokes.push({
      item: arc.item,
      kind: "arrow",
      points: [
        [from, 2],
        [from, height],
        [to, height],
        [to, 3],
      ],
    });
    drawing.labels.push({ item: arc.item, x: (from + to) / 2, height });
  }
  for (const { item, dep } of all.filter(({ head }) => head === undefined)) {
    const height = drawing.height - 8;
    drawing.strokes.push({
      item,
      kind: "arrow",
      points: [
        [dep, height - 7],
        [dep, 3],
      ],
    });
    drawing.labels.push({ item, x: dep, height });
  }
  return drawing;
}

/** Each word stands over its place in the sentence, as high as it is near the root. @param {StructureItem[]} items @param {Locate} locate @returns {Drawing} */
export function layOutDependencyTree(items, locate) {
  const arcs = placed(items, locate);
  /** @type {Map<string, number>} */
  const depths = new Map();
  /** @param {string} name @returns {number} */
  function depth(name) {
    if (!depths.has(name)) {
      depths.set(name, 0); // which is what a cycle finds when it comes round
      const head = arcs.find(({ names }) => names[0] === name)?.names[1];
      depths.set(name, head ? depth(head) + 1 : 0);
    }
    return depths.get(name) ?? 0;
  }
  const deepest = Math.max(
    0,
    ...arcs.flatMap(({ names }) => names.map((name) => (name ? depth(name) : 0))),
  );
  /** @param {string} name */
  const heightOf = (name) => FIRST + (deepest - depth(name)) * ROW;
  const words = Array.from(depths.keys(), (name) => ({
    name,
    x: locate([name]) ?? 0,
    height: heightOf(name),
  }));
  /** @type {Stroke[]} */
  const strokes = words.map(({ x, height }) => ({
    item: "",
    kind: "guide",
    points: [
      [x, height - 9],
      [x, 0],
    ],
  }));
  const labels = arcs.map(({ item, dep, head, names: [low = "", high = ""] }, at) => {
    const earlier = arcs.slice(0, at).filter((other) => other.names[0] === low).length;
    const height = heightOf(low) + 15 + earlier * 14;
    if (head !== undefined)
      strokes.push({
        item,
        points: [
          [head, heightOf(high) - 9],
          [dep, height + 7],
        ],
      });
    return { item, x: dep, height };
  });
  return {
    strokes,
    labels,
    words,
    height: Math.max(FIRST, ...labels.map(({ height }) => height)) + 9,
  };
}
