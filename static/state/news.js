// Apply a change that the server reports, whoever made it.

import { batch } from "@preact/signals";
import { storeFile } from "./files.js";
import { markOutdated } from "./igt-cache.js";
import { updateRows } from "./list.js";

/** @param {import("../server/types.js").News} news */
export function applyNews(news) {
  batch(() => {
    const keys = news.rows?.map((row) => row.key);
    storeFile(news.file);
    markOutdated(news.file.name, news.file.version, keys);
    updateRows(news);
  });
}
