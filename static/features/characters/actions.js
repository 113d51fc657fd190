// The action that opens the character palette.

import { currentFile } from "../../state/files.js";
import { registerReadOnly } from "../../widgets/actions.js";
import { toggleCharacters } from "./Characters.jsx";

registerReadOnly("Words and glosses", [
  {
    id: "characters",
    label: "Insert a character",
    keys: ["Mod+;"],
    worksInDialogs: true,
    when: () => currentFile.value,
    whyNot: "Open a file first.",
    run: toggleCharacters,
  },
]);
