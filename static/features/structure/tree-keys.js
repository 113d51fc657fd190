// The up and down arrows follow the tree: from a word to its label, and from a node to its parent.

import { byData, focusCell } from "../../interlinear/navigation.js";
import { typing } from "../../state/selection.js";
import { keyName } from "../../widgets/keys.js";

/** @param {import("../../server/types.js").StructureItem[]} items those that are drawn @param {KeyboardEvent} event */
export function onTreeKey(items, event) {
  const [key, from] = [keyName(event), /** @type {HTMLElement} */ (event.target)];
  if (typing.peek() || (key !== "ArrowUp" && key !== "ArrowDown")) return;
  const { item: label = "", name: word = "" } = from.dataset;
  const own = items.find(({ item }) => item === label);
  const above = items.find(
    ({ ends, children }) => children?.includes(label) || (ends.dep ?? ends.leaf)?.includes(word),
  );
  const name =
    key === "ArrowUp" ? above?.item : (own?.children ?? own?.ends.dep ?? own?.ends.leaf)?.[0];
  const picture = /** @type {HTMLElement} */ (event.currentTarget);
  const to =
    name && picture.querySelector(`.cell${byData("item", name)}, .end${byData("name", name)}`);
  if (!(to instanceof HTMLElement)) return;
  event.preventDefault();
  focusCell(to);
}
