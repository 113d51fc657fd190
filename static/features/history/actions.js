// Show the history of the IGT.

import { onIgt } from "../../state/action-context.js";
import { go, route } from "../../state/route.js";
import { folded } from "../../state/settings.js";
import { registerReadOnly } from "../../widgets/actions.js";

function showHistory() {
  folded.value = { ...folded.value, History: false };
  go({ ...route.value, view: undefined });
  setTimeout(() => document.querySelector("[aria-label=History] button")?.scrollIntoView());
}

registerReadOnly("Review", [
  { id: "history", label: "History of {the IGT}", ...onIgt(() => showHistory) },
]);
