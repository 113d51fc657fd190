// Take in a change that the server reports, whoever made it.

import { batch } from "@preact/signals";
import { takeFile } from "./files.js";
import { outdateViews } from "./igt-cache.js";
import { updateRows } from "./list.js";

/** @param {import("../server/types.js").News} news */
export function takeNews(news) {
  batch(() => {
    const keys = news.rows?.map((row) => row.key);
    takeFile(news.file);
    outdateViews(news.file.name, news.file.version, keys);
    updateRows(news);
  });
}
