// Change how editing behaves.

import { propagation, respelling, tagSet } from "../../state/settings.js";
import { toggle } from "../../state/toggle.js";
import { TAG_SETS } from "../../text/tag-sets.js";
import { registerReadOnly } from "../../widgets/actions.js";
import { choose } from "../../widgets/Chooser.jsx";

function chooseTagSet() {
  const options = ["", ...Object.keys(TAG_SETS)].map((name) => ({
    label: name || "None: only the labels of the corpus",
    detail: name === tagSet.value ? "in use" : "",
    run: () => {
      tagSet.value = name;
    },
  }));
  choose("Complete labels from a tag set", options);
}

registerReadOnly("Moving about", [
  { id: "propagation", label: "Turn propagation on or off", run: () => toggle(propagation) },
  {
    id: "ask-respelling",
    label: "Ask again what a respelled morpheme means",
    when: () => respelling.value,
    run: () => {
      respelling.value = "";
    },
  },
  { id: "tag-set", label: "Choose a tag set…", run: chooseTagSet },
]);
