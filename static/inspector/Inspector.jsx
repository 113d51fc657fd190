// The panel that follows the selection.

import { isSelected } from "../actions/view.js";
import { Problems } from "../editor/Problems.jsx";
import { current } from "../state/igts.js";
import { selectedItem, selectedTier } from "../state/selection.js";

export function Inspector() {
  const igt = current.value;
  const part = selectedItem.value ?? selectedTier.value;
  const problems = igt?.view.problems.filter(isSelected) ?? [];
  return (
    <aside class="inspector" aria-label="Inspector">
      <h2>{part ? `${selectedItem.value?.noun ?? "Tier"} ${part.key}` : "Inspector"}</h2>
      {!part && <p class="quiet">Click a cell to see what it refers to.</p>}
      <dl>
        {Object.entries(part?.attributes ?? {}).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {igt && <Problems igt={igt} problems={problems} />}
    </aside>
  );
}
