// The edge of a panel, which is moved by dragging or with the arrow keys.

import { widths } from "../state/settings.js";

const [NARROWEST, WIDEST, STEP] = [120, 640, 16];

/** @param {{panel: keyof typeof widths.value, label: string}} props */
export function Splitter({ panel, label }) {
  const width = widths.value[panel];
  /** @param {number} pixels to the right */
  function move(pixels) {
    const wanted = widths.value[panel] + (panel === "inspector" ? -pixels : pixels);
    widths.value = { ...widths.value, [panel]: Math.min(Math.max(wanted, NARROWEST), WIDEST) };
  }
  return (
    <hr
      class={`splitter of-${panel}`}
      tabIndex={0}
      aria-orientation="vertical"
      aria-label={`Width of ${label}`}
      aria-valuenow={width}
      aria-valuemin={NARROWEST}
      aria-valuemax={WIDEST}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget: edge, pointerId, clientX }) => {
        if (edge.hasPointerCapture(pointerId))
          move(Math.round(clientX - edge.getBoundingClientRect().left));
      }}
      onKeyDown={({ key }) => move({ ArrowLeft: -STEP, ArrowRight: STEP }[key] ?? 0)}
    />
  );
}
