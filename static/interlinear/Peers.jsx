// The names of the other people in an IGT.

import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { othersAt } from "../state/presence.js";

/** @param {{file: string, igt: string}} props */
export function Peers({ file, igt }) {
  const names = useMemo(() => computed(() => othersAt(file, igt)), [file, igt]).value;
  return names ? (
    <span class="peers" title={`Also here: ${names}`}>
      {names}
    </span>
  ) : null;
}
