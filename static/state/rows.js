// The rows of the list, fetched a page at a time as they scroll into view.

import { signal } from "@preact/signals";
import { get } from "../server/http.js";

/** @import {News, Row} from "../server/types.js" */
/** @typedef {{rows: Row[], version: number}} Page */

const PAGE = 25;
const MOST_PAGES = 40;

/** `wanted` is the version that a page needs; older ones are shown until it arrives. */
export const listing = signal({
  file: "",
  wanted: 0,
  pages: /** @type {Map<number, Page>} */ (new Map()),
});

let fetching = false;

/** @param {string} file @param {number} index */
export function rowAt(file, index) {
  const { pages, file: listed } = listing.value;
  return listed === file ? pages.get(Math.floor(index / PAGE))?.rows[index % PAGE] : undefined;
}

/**
 * Fetch one page that these rows need. Its arrival redraws the list, which asks for the next, so
 * a quick scroll never queues requests for rows that it has left behind.
 * @param {string} file @param {number} first @param {number} last
 */
export async function needRows(file, first, last) {
  if (listing.peek().file !== file) listing.value = { file, wanted: 0, pages: new Map() };
  const { pages, wanted } = listing.peek();
  let number = Math.floor(first / PAGE);
  while ((pages.get(number)?.version ?? -1) >= wanted) number++;
  if (fetching || number * PAGE > last) return;
  fetching = true;
  const before = listing.peek();
  const page = await get("rows", { file, start: number * PAGE, count: PAGE }).catch(() => null);
  fetching = false;
  const now = listing.peek();
  if (!page) return;
  // News that came in between may be missing from the page, so it is fetched again.
  const kept = now === before ? [...now.pages, [number, page]] : [...now.pages];
  listing.value = { ...now, pages: new Map(/** @type {any} */ (kept).slice(-MOST_PAGES)) };
}

/** @param {News} news */
export function updateRows({ file, rows }) {
  const now = listing.peek();
  if (file.name !== now.file) return;
  if (!rows) {
    listing.value = { ...now, wanted: Math.max(now.wanted, file.version) };
    return;
  }
  for (const page of now.pages.values()) {
    page.rows = page.rows.map((old) => rows.find((row) => row.key === old.key) ?? old);
  }
  listing.value = { ...now };
}
