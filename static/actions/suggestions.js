// Actions that take up what a program has proposed.

import { get } from "../server/http.js";
import { choose } from "../shell/Chooser.jsx";
import { complain } from "../state/messages.js";
import { run } from "../state/outbox.js";
import { selection } from "../state/selection.js";
import { acceptance, offersFor, suggesting, wordFamily } from "../state/suggestions.js";
import { count } from "../text/wording.js";
import { onIgt, onItem, onTier } from "./context.js";
import { register } from "./registry.js";

/** @param {import("../server/types.js").Command[]} commands */
const accepting = (commands) =>
  commands.length && (() => run({ op: "several", commands }, { stay: true }));

const acceptWord = onIgt((igt) => {
  const key = selection.value.item ?? selection.value.target;
  return (
    key &&
    igt.items.has(key) &&
    igt.tierOf(key).grain !== "line" &&
    accepting(acceptance(igt, wordFamily(igt, key)))
  );
});

/** @param {import("../state/suggestions.js").Offer[]} offers */
async function chooseAmong(offers) {
  /** @type {Record<string, string>} */
  const examples = await get("examples", {
    keys: JSON.stringify(offers.map(({ example }) => example)),
  });
  const options = offers.map(({ text, detail, count: times, example, command }) => ({
    label: text,
    detail: [detail, times ? count(times, "time") : "a guess", examples[example]]
      .filter(Boolean)
      .join(" · "),
    run: () => run(command, { stay: true }),
  }));
  choose("Alternatives", options);
}

const alternatives = onTier(({ key }, igt) => {
  const offers = offersFor({ ...selection.value, igt, tier: key, slot: "" });
  return offers.length && (() => chooseAmong(offers).catch(complain));
});

register("Suggestions", [
  {
    id: "accept-word",
    label: "Accept the word’s suggestions",
    keys: ["Shift+Enter"],
    ...acceptWord,
  },
  {
    id: "accept-all",
    label: "Accept all suggestions of the IGT",
    keys: ["Mod+D"],
    ...onIgt((igt) => accepting(acceptance(igt))),
  },
  { id: "alternatives", label: "Alternatives…", keys: ["Mod+ArrowDown"], ...alternatives },
  {
    id: "confirm",
    label: "Confirm it",
    ...onItem(
      ({ key }, _, igt) => igt.isSuggested(key) && accepting([{ op: "confirm", items: [key] }]),
    ),
  },
]);

register("Moving about", [
  {
    id: "suggesting",
    label: "Turn suggestions on or off",
    run: () => {
      suggesting.value = !suggesting.value;
    },
  },
]);
