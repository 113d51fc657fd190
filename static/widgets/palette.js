// The command palette: a list of the actions that can be done now.

import { isAvailable, listedActions } from "./actions.js";
import { choose } from "./Chooser.jsx";

/** @param {(text: string) => import("./Chooser.jsx").Option[]} extra further options, made from what is typed */
export function openPalette(extra) {
  const options = listedActions()
    .filter((action) => action.id !== "palette" && isAvailable(action))
    .map(({ label, group, keys, run }) => ({
      label,
      detail: group,
      key: keys?.[0],
      run: () => run(),
    }));
  choose("Search the corpus or run a command", options, extra);
}
