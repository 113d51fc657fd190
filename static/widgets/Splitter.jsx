// The edge of a panel, which is moved by dragging or with the arrow keys.

const [NARROWEST, WIDEST, STEP] = [120, 640, 16];

/** @param {{name: string, width: number, isAtRight: boolean, onChange: (width: number) => void}} props of the panel */
export function Splitter({ name, width, isAtRight, onChange }) {
  /** @param {number} pixels to the right */
  function move(pixels) {
    onChange(Math.min(Math.max(width + (isAtRight ? -pixels : pixels), NARROWEST), WIDEST));
  }
  return (
    <hr
      class={`splitter of-${name}`}
      tabIndex={0}
      aria-orientation="vertical"
      aria-label={`Width of the ${name}`}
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
