// The span selector: a text's letters on a ruler, with a handle at each end of the span.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { needsDottedCircle } from "../../text/labels.js";
import { graphemes } from "../../text/offsets.js";

/** @import {Span} from "../../server/types.js" */
/** @typedef {[start: number, end: number]} Bounds */

const SETTLE_MS = 400;
// Of a longer text, the part around the span is shown.
const REACH = 400;

/** @param {{text: string, span: Span, others: Span[], marksApart: boolean, onChange: (start: number, end: number) => unknown}} props */
export function Ruler({ text, span, others, marksApart, onChange }) {
  const [draft, setDraft] = useState(/** @type {Bounds | null} */ (null));
  const ruler = useRef(/** @type {HTMLDivElement | null} */ (null));
  const live = useRef({
    anchor: /** @type {Bounds | null} */ (null),
    unsent: /** @type {Bounds | null} */ (null),
    timer: 0,
    onChange,
  }).current;
  live.onChange = onChange;
  const [start, end] = draft ?? [span.start, span.end];
  const letters = graphemes(text, marksApart).filter(
    (letter) => letter.end > span.start - REACH && letter.start < span.end + REACH,
  );
  const stops = [letters[0]?.start ?? 0, ...letters.map((letter) => letter.end)];

  /** @param {Bounds | null} bounds */
  function show(bounds) {
    clearTimeout(live.timer);
    live.unsent = bounds;
    setDraft(bounds);
  }
  async function commit() {
    const bounds = live.unsent;
    live.unsent = live.anchor = null;
    if (bounds && (bounds[0] !== span.start || bounds[1] !== span.end))
      await live.onChange(...bounds);
    if (!live.unsent) setDraft(null);
  }
  useLayoutEffect(() => () => void (live.unsent && live.onChange(...live.unsent)), []);

  /** A handle goes to the nearest edge; a drag across letters takes them whole. @param {PointerEvent} event */
  function drag(event) {
    const box = document
      .elementsFromPoint(event.clientX, event.clientY)
      .find((element) => element.matches(".letter"));
    const letter = box && letters[Number(box.getAttribute("data-at"))];
    if (!letter) return;
    live.anchor ??= [letter.start, letter.end];
    const [low, high] = live.anchor;
    const { left, width } = box.getBoundingClientRect();
    const edge =
      event.clientX > left + width / 2 === box.matches(":dir(rtl)") ? letter.start : letter.end;
    const reached = low === high ? [edge] : [letter.start, letter.end];
    show([Math.min(low, ...reached), Math.max(high, ...reached)]);
  }
  /** @param {PointerEvent} event */
  function press(event) {
    const side = /** @type {HTMLElement} */ (event.target).dataset.side;
    live.anchor = side ? (side === "start" ? [end, end] : [start, start]) : null;
    ruler.current?.setPointerCapture(event.pointerId);
    if (!side) drag(event);
  }
  /** @param {KeyboardEvent} event @param {boolean} isStart */
  function onKey(event, isStart) {
    const forward = ruler.current?.matches(":dir(rtl)") ? "ArrowLeft" : "ArrowRight";
    const [low, high] = live.unsent ?? [start, end];
    const at = isStart ? low : high;
    const stepped =
      event.key === forward ? stops.find((stop) => stop > at) : stops.findLast((stop) => stop < at);
    const to = { ArrowLeft: stepped, ArrowRight: stepped, Home: stops[0], End: stops.at(-1) }[
      event.key
    ];
    if (event.key === "Enter") commit();
    else if (event.key === "Escape") show(null);
    else if (to === undefined) return;
    else {
      show(isStart ? [to, Math.max(to, high)] : [Math.min(low, to), to]);
      live.timer = setTimeout(commit, SETTLE_MS);
    }
    event.preventDefault();
  }
  useLayoutEffect(() => placeHandles(ruler.current, stops, [start, end]));

  return (
    <div
      ref={ruler}
      class="ruler"
      dir="auto"
      onPointerDown={press}
      onPointerMove={(event) => ruler.current?.hasPointerCapture(event.pointerId) && drag(event)}
      onPointerUp={commit}
    >
      {letters.map((letter, at) => {
        /** @param {{start: number, end: number}} range */
        const within = (range) => letter.start < range.end && range.start < letter.end;
        return (
          <span
            key={at}
            class={`letter${within({ start, end }) ? " in" : others.some(within) ? " other" : ""}`}
            data-at={at}
            data-offset={letter.start}
          >
            {needsDottedCircle(letter.text) ? `◌${letter.text}` : letter.text}
          </span>
        );
      })}
      {["start", "end"].map((side) => (
        <span
          key={side}
          class="handle"
          role="slider"
          tabIndex={0}
          data-side={side}
          aria-label={side === "start" ? "Start of the span" : "End of the span"}
          aria-valuemin={0}
          aria-valuemax={stops.at(-1)}
          aria-valuenow={side === "start" ? start : end}
          aria-valuetext={[...text].slice(start, end).join("") || "nothing"}
          onKeyDown={(event) => onKey(event, side === "start")}
          onBlur={() => live.anchor || commit()}
        />
      ))}
    </div>
  );
}

/** The handles lie over the letters, so that they keep the focus as they move. @param {HTMLElement | null} ruler @param {number[]} stops @param {Bounds} bounds */
function placeHandles(ruler, stops, bounds) {
  if (!ruler) return;
  const boxes = /** @type {HTMLElement[]} */ ([...ruler.children]);
  const count = stops.length - 1;
  bounds.forEach((offset, side) => {
    const stop = Math.max(
      stops.findLastIndex((other) => other <= offset),
      0,
    );
    const isAfter = stop > 0 && (side === 1 || stop === count);
    const [box, handle] = [
      count ? boxes[isAfter ? stop - 1 : stop] : undefined,
      boxes[count + side],
    ];
    if (!box || !handle) return;
    handle.style.left = `${box.offsetLeft + (isAfter === ruler.matches(":dir(rtl)") ? 0 : box.offsetWidth)}px`;
    handle.style.top = `${box.offsetTop}px`;
  });
}
