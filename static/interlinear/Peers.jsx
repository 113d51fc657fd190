// The names of the other people in an IGT.

import { othersAt } from "../state/presence.js";
import { useDerived } from "../widgets/hooks.js";

/** @param {{file: string, igt: string}} props */
export function Peers({ file, igt }) {
  const names = useDerived(() => othersAt(file, igt), [file, igt]).value;
  return names ? (
    <span class="peers" title={`Also here: ${names}`}>
      {names}
    </span>
  ) : null;
}
