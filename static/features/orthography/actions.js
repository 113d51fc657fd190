// The action that opens a language's orthography.

import { onFile } from "../../state/action-context.js";
import { register } from "../../widgets/actions.js";
import { openOrthography } from "./Orthography.jsx";

register("The whole file", [
  { id: "orthography", label: "Orthography…", ...onFile(openOrthography) },
]);
