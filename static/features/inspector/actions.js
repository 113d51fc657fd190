// Whether the inspector is on screen. Where room is short, it waits for something to describe.

import { computed, signal } from "@preact/signals";
import { showsIgt } from "../../state/route.js";
import { selectedTier, selection } from "../../state/selection.js";
import { inspectorOpen } from "../../state/settings.js";
import { registerReadOnly } from "../../widgets/actions.js";

const wide = matchMedia("(width >= 1200px)");
const isWide = signal(wide.matches);
wide.addEventListener("change", () => {
  isWide.value = wide.matches;
});

const hasSubject = computed(() => Boolean(selectedTier.value || selection.value.whole));

export const isInspecting = computed(
  () => inspectorOpen.value && showsIgt.value && (isWide.value || hasSubject.value),
);

function toggleInspector() {
  inspectorOpen.value = !isInspecting.value;
  if (inspectorOpen.value && !hasSubject.value) selection.value = { whole: "igt" };
}

registerReadOnly("Moving about", [
  {
    id: "inspector",
    label: "Show or hide the inspector",
    keys: ["Mod+I"],
    when: () => showsIgt.value,
    isOn: () => isInspecting.value,
    run: toggleInspector,
  },
]);
