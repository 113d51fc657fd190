// Actions that rate an IGT.

import { onIgt, onReadable } from "../../state/action-context.js";
import { run } from "../../state/outbox.js";
import { register } from "../../widgets/actions.js";
import { CHOICES, openRating, rate } from "./Rating.jsx";

/** @type {Record<string, string[]>} */
const KEYS = { good: ["F2", "Mod+Enter"], unsure: ["F3"], bad: ["F4"] };

register("Review", [
  ...CHOICES.map((rating) => ({
    id: `rate-${rating}`,
    label: `Rate {it} ${rating} and go on`,
    keys: KEYS[rating],
    ...onReadable((igt) => rate(igt, { rating })),
  })),
  {
    id: "rate",
    label: "Rate {} with a reason…",
    keys: ["Mod+Shift+Enter"],
    ...onReadable(openRating),
  },
  {
    id: "unrate",
    label: "Remove the rating of {the IGT}",
    ...onIgt(({ view }) => view.rating && (() => run({ op: "rate", rating: null }))),
  },
]);
