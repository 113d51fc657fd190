// The scale of the picture in its frame. Panning is the frame's own scrolling, so the browser's
// scroll bars, touch and `scrollIntoView` all work, and a redraw leaves it alone.

import { signal } from "@preact/signals";
import { fittingScale, LEGIBLE, readingScale, zoomed } from "./zoom.js";

/** @typedef {{x: number, y: number}} Point */

const WIDEST_COLUMN = 120;

/** That of the picture on screen. */
export const viewport = signal(/** @type {Viewport | null} */ (null));

export class Viewport {
  scale = signal(1);
  /** The scale that the user chose, or null while the picture fits. */
  chosen = signal(/** @type {number | null} */ (null));
  #fitting = 1;

  /** `sizer` takes the room of the scaled picture. @param {HTMLElement} frame @param {HTMLElement} sizer @param {HTMLElement} picture */
  constructor(frame, sizer, picture) {
    this.frame = frame;
    this.sizer = sizer;
    this.picture = picture;
  }

  /** After the picture or the frame has changed. */
  update() {
    const { frame, sizer, picture } = this;
    const room = { width: frame.offsetWidth - 1, height: frame.offsetHeight - 1 };
    if (room.width <= 0 || room.height <= 0) return;
    const height = picture.offsetHeight;
    // The words spread over the width that is left, unless that would move them under a zoom.
    if (this.chosen.peek() === null) {
      const rows = [...picture.querySelectorAll(".side-words")];
      const columns = Math.max(0, ...rows.map((row) => Number(row.getAttribute("data-columns"))));
      const width = room.width / fittingScale({ width: 1, height }, room);
      picture.style.minWidth = `${Math.floor(Math.min(width, columns * WIDEST_COLUMN))}px`;
    }
    const width = picture.scrollWidth;
    this.#fitting = fittingScale({ width, height }, room);
    const scale = this.chosen.peek() ?? this.#fitting;
    // A tree grows upward, so the words stay where they are.
    const [top, grown] = [frame.scrollTop, height * scale - sizer.offsetHeight];
    picture.style.scale = String(scale);
    Object.assign(sizer.style, { width: `${width * scale}px`, height: `${height * scale}px` });
    if (Math.abs(grown) >= 1) frame.scrollTop = top + grown;
    this.scale.value = scale;
  }

  fit() {
    this.chosen.value = null;
    this.update();
  }

  /** @param {number} factor @param {Point} [fixed] the point of the window that stays in its place */
  zoomBy(factor, fixed = this.#middle()) {
    const within = this.locate(fixed);
    this.chosen.value = zoomed(this.scale.peek(), factor, this.#fitting);
    this.update();
    const [now, scale] = [this.locate(fixed), this.scale.peek()];
    this.frame.scrollBy((within.x - now.x) * scale, (within.y - now.y) * scale);
  }

  /** Zoom in to a size that reads well. @param {Point} [fixed] */
  enlarge(fixed) {
    const wanted = readingScale(this.picture.offsetHeight, this.frame.offsetHeight, this.#fitting);
    this.zoomBy(wanted / this.scale.peek(), fixed);
  }

  /** Bring a part into view, at a size that can be read. @param {Element} part */
  show(part) {
    if (this.chosen.peek() === null && this.scale.peek() < LEGIBLE) this.enlarge();
    part.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** A point of the window, in the picture's own pixels. @param {Point} point */
  locate({ x, y }) {
    const { left, top } = this.picture.getBoundingClientRect();
    return { x: (x - left) / this.scale.peek(), y: (y - top) / this.scale.peek() };
  }

  /** That of what has the focus, or else of the frame. */
  #middle() {
    const part = this.picture.querySelector(":focus") ?? this.frame;
    const { left, top, width, height } = part.getBoundingClientRect();
    return { x: left + width / 2, y: top + height / 2 };
  }
}
