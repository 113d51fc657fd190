// The command palette: a list of the actions that can be done now.

import { generalLabel, isAvailable, labelOf, listedActions } from "./actions.js";
import { choose } from "./Chooser.jsx";

/**
 * @param {(text: string) => import("./Chooser.jsx").Option[]} extra further options, made from what is typed
 * @param {() => void} restore brings back the targets that the actions were named for
 */
export function openPalette(extra, restore) {
  const options = listedActions()
    .filter((action) => action.id !== "palette" && isAvailable(action))
    .map((action) => ({
      label: labelOf(action),
      alias: generalLabel(action),
      also: action.also,
      detail: action.group,
      key: action.keys?.[0],
      run() {
        restore();
        action.run();
      },
    }));
  choose("Search the corpus or run a command", options, extra);
}
