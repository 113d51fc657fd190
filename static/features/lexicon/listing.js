// Which entries are listed, and the stretch of them that the page holds.

import { computed, effect, signal, untracked } from "@preact/signals";
import { Declined, get } from "../../server/http.js";
import { route } from "../../state/route.js";
import { failure, isInLexicon, place, showEntry, stamp } from "./shown.js";

/**
 * @typedef {object} Listing
 * @property {string} asked
 * @property {string} kind
 * @property {number} total
 * @property {number} start
 * @property {import("./shown.js").Row[]} rows
 * @property {{entry: string, at: number} | null} kept where the entry on screen stands
 * @property {string} language
 * @property {string[]} languages where the file has several, and no lexicon
 * @property {boolean} may_add
 */

const PAGE = 60;

/** Without a `kind`, those are the entries, or else the morphemes of the texts. */
export const query = signal({ text: "", kind: "", by_count: "" });
export const listing = signal(/** @type {Listing | null} */ (null));
export const refusal = signal("");

const start = signal(0);
const source = computed(() => `${place.value.file}\n${place.value.language}`);
const asked = computed(() => JSON.stringify([source.value, query.value]));

/** @param {Partial<typeof query.value>} changes */
export function ask(changes) {
  query.value = { ...query.peek(), ...changes };
}

source.subscribe(() => {
  listing.value = null;
  ask({ text: "", kind: "" });
});

/** @param {number} index */
export const rowAt = (index) => listing.value?.rows[index - listing.value.start];

/** Of the entry on screen, if it is listed. */
export const position = computed(() => {
  const { rows = [], start = 0, kept } = listing.value ?? {};
  const at = rows.findIndex(({ key }) => key === route.value.entry);
  return at >= 0 ? start + at : kept?.entry === route.value.entry ? kept?.at : undefined;
});

/** Where the selection was, before its entry went from the list. */
let last = 0;
position.subscribe((at) => {
  last = at ?? last;
});

/** A page before them and two after are fetched too. @param {number} first @param {number} end */
export function needRows(first, end) {
  const from = start.peek();
  if (first < from + (from && PAGE / 2) || end > from + 3.5 * PAGE)
    start.value = Math.max(first - PAGE - (first % 10), 0);
}

/** The place that the keys have reached, while its row is on the way. @type {number | undefined} */
let goal;

/** @param {number} by */
export function step(by) {
  const from = goal ?? (position.peek() === undefined && by > 0 ? last - 1 : last);
  goal = Math.max(Math.min(from + by, (listing.peek()?.total ?? 0) - 1), 0);
  reachGoal();
}

function reachGoal() {
  if (goal === undefined) return;
  const row = rowAt(goal);
  if (row) showEntry(row.key, true);
  if (row || goal >= (listing.peek()?.total ?? 0)) goal = undefined;
  else needRows(goal, goal);
}

let running = Promise.resolve();
let isWaiting = false;

/** One request at a time, so that fast typing and scrolling do not queue up on the server. */
function fetchRows() {
  if (isWaiting) return;
  isWaiting = true;
  running = running.then(async () => {
    isWaiting = false;
    const [own, { entry: keep = "" }] = [asked.peek(), route.peek()];
    const isNew = Boolean(listing.peek()) && listing.peek()?.asked !== own;
    const stretch = { start: isNew ? 0 : start.peek(), count: 4 * PAGE };
    try {
      const answer = await get("lexicon", { ...place.peek(), ...query.peek(), ...stretch, keep });
      if (JSON.parse(own)[0] !== source.peek()) return;
      refusal.value = "";
      listing.value = { ...answer, asked: own, start: stretch.start };
      if (isNew && isInLexicon.peek() && (query.peek().text || !answer.kept))
        showEntry(answer.rows[0]?.key, true);
      if (isNew) [start.value, goal] = [0, undefined];
      reachGoal();
    } catch (error) {
      if (error instanceof Declined) refusal.value = error.message;
    }
  });
}

/** Resolves when the list shows what was last asked for. */
export const listed = () => running;

const unplaced = computed(() => position.value === undefined && route.value.entry);
effect(() => {
  if (!isInLexicon.value) return;
  [asked.value, stamp.value, start.value, unplaced.value];
  untracked(fetchRows);
});

// An entry that has gone gives way to its neighbour.
effect(() => {
  const { entry } = route.value;
  const isGone = !entry || (failure.value?.entry === entry && position.value === undefined);
  if (!isInLexicon.value || !isGone || !listing.value) return;
  const { rows, start, total } = listing.value;
  const row = rows[Math.min(entry ? last : 0, total - 1) - start] ?? rows[0];
  untracked(() => showEntry(row?.key, true));
});
