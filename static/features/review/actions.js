// Actions that review, and that lead to the views of a whole file.

import { VIEWS } from "../../app/views.jsx";
import { onIgt, onReadable } from "../../state/action-context.js";
import { currentFile } from "../../state/files.js";
import { cancelJob } from "../../state/jobs.js";
import { run } from "../../state/outbox.js";
import { go, route } from "../../state/route.js";
import { toggleTick } from "../../state/scope.js";
import { folded } from "../../state/settings.js";
import { register } from "../../widgets/actions.js";
import { openSearch } from "../concordance/search.js";
import { openRating, rate, VERDICTS } from "./Rating.jsx";

/** @type {Record<string, string[]>} */
const KEYS = { good: ["F2", "Mod+Enter"], unsure: ["F3"], bad: ["F4"], search: ["Mod+F"] };

function showHistory() {
  folded.value = { ...folded.value, History: false };
  go({ ...route.value, view: undefined });
  setTimeout(() => document.querySelector("[aria-label=History] button")?.scrollIntoView());
}

register("Review", [
  ...VERDICTS.map((rating) => ({
    id: `rate-${rating}`,
    label: `Rate it ${rating} and go on`,
    keys: KEYS[rating],
    ...onReadable((igt) => rate(igt, { rating })),
  })),
  {
    id: "rate",
    label: "Rate with a reason…",
    keys: ["Mod+Shift+Enter"],
    ...onReadable(openRating),
  },
  {
    id: "unrate",
    label: "Remove the rating",
    ...onIgt(({ view }) => view.rating && (() => run({ op: "rate", rating: null }))),
  },
  { id: "history", label: "History of the IGT", ...onIgt(() => showHistory) },
  {
    id: "tick",
    label: "Select or deselect the IGT in the list",
    ...onIgt(
      ({ key }) =>
        () =>
          toggleTick(key),
    ),
  },
]);

register("The whole file", [
  {
    id: "view-one",
    label: "Show one IGT",
    when: () => route.value.view,
    run: () => go({ ...route.value, view: undefined }),
  },
  ...Object.entries(VIEWS).map(([view, [label]]) => ({
    id: `view-${view}`,
    label: view === "search" ? "Concordance: search and replace" : label,
    keys: KEYS[view],
    whyNot: "Open a file first.",
    when: () => currentFile.value,
    run: () => (view === "search" ? openSearch() : go({ ...route.value, view })),
  })),
  {
    id: "cancel-job",
    label: "Cancel the running job",
    when: () => currentFile.value?.job,
    run: cancelJob,
  },
]);
