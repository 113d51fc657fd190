// The rows of the list, fetched a page at a time as they scroll into view.

import { computed, effect, signal } from "@preact/signals";
import { get } from "../server/http.js";
import { currentFile } from "./files.js";
import { route } from "./route.js";

/** @import {Filter, News, Row} from "../server/types.js" */
/** @typedef {{rows: Row[], stamp: string, total: number, position: number | null}} Page */

const PAGE = 25;
const MOST_PAGES = 40;

export const filter = signal(/** @type {Filter} */ ({}));
/** @param {Filter} wanted */
export function setFilter(wanted) {
  filter.value = wanted;
}
export const isFiltered = computed(() => Object.values(filter.value).some(Boolean));

/** The IGTs that are ticked, for an action on several. */
export const ticked = signal(/** @type {string[]} */ ([]));

const fileName = computed(() => route.value.file ?? "");
effect(() => {
  fileName.value;
  filter.value = {};
  ticked.value = [];
});

/** The arguments that name the list to the server. */
export const listQuery = computed(() => ({
  file: fileName.value,
  filter: JSON.stringify(filter.value),
}));

const rearranged = signal(0);

/** A page with another stamp is out of date, and is shown until its successor arrives. */
export const stamp = computed(() => {
  const { version, catalog } = currentFile.value ?? {};
  return String(isFiltered.value ? [version, catalog, route.value.igt] : rearranged.value);
});

export const listing = signal({ name: "", pages: /** @type {Map<number, Page>} */ (new Map()) });

const pages = computed(() =>
  listing.value.name === JSON.stringify(listQuery.value) ? listing.value.pages : new Map(),
);

/** @returns {Page | undefined} */
export const latestPage = () => [...pages.value.values()].at(-1);

/** @param {number} index @returns {Row | undefined} */
export const rowAt = (index) => pages.value.get(Math.floor(index / PAGE))?.rows[index % PAGE];

let fetching = false;

/**
 * Fetch one page that these rows need. Its arrival redraws the list, which asks for the next, so
 * a quick scroll never queues requests for rows that it has left behind.
 * @param {number} first @param {number} last
 */
export async function needRows(first, last) {
  const [query, wanted, before] = [listQuery.peek(), stamp.peek(), listing.peek()];
  let number = Math.floor(first / PAGE);
  while (pages.peek().get(number)?.stamp === wanted) number++;
  if (fetching || number * PAGE > Math.max(last, 0)) return;
  fetching = true;
  const keep = isFiltered.peek() ? (route.peek().igt ?? "") : "";
  const page = await get("rows", { ...query, keep, start: number * PAGE, count: PAGE }).catch(
    () => null,
  );
  fetching = false;
  if (!page) return;
  const others = [...pages.peek()].filter(([other]) => other !== number).slice(-MOST_PAGES);
  // News that came in between may be missing from the page, so it is fetched again.
  const fresh =
    query === listQuery.peek()
      ? [[number, { ...page, stamp: before === listing.peek() ? wanted : "" }]]
      : [];
  listing.value = {
    name: JSON.stringify(listQuery.peek()),
    pages: new Map(/** @type {any} */ ([...others, ...fresh])),
  };
}

/** @param {News} news */
export function updateRows({ file, rows }) {
  if (file.name !== fileName.peek() || rows?.length === 0) return;
  if (!rows) {
    rearranged.value = rearranged.peek() + 1;
    return;
  }
  for (const page of pages.peek().values()) {
    page.rows = page.rows.map(
      (/** @type {Row} */ old) => rows.find((row) => row.key === old.key) ?? old,
    );
  }
  listing.value = { ...listing.peek(), pages: new Map(pages.peek()) };
}
