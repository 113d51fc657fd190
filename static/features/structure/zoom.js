// The arithmetic of fitting, zooming and scrolling the picture.

/** @typedef {{width: number, height: number}} Size */

export const STEP = 1.25;
/** Below this scale, labels can no longer be read. */
export const LEGIBLE = 0.7;
const [LARGEST_FIT, LARGEST, EDGE, FASTEST, SCROLL_BAR] = [1.15, 3, 36, 18, 12];

/** The scale at which all of a picture is in its frame. @param {Size} picture @param {Size} frame */
export const fittingScale = (picture, frame) =>
  Math.min(LARGEST_FIT, frame.width / (picture.width || 1), frame.height / (picture.height || 1));

/** Larger than the fitting scale, and if that reads well, such that it scrolls only sideways. @param {number} height @param {number} frameHeight @param {number} fitting */
export const readingScale = (height, frameHeight, fitting) =>
  Math.max(Math.min((frameHeight - SCROLL_BAR) / height, 1), LEGIBLE, fitting * STEP);

/** Zooming out ends at the whole picture, which is `null`. @param {number} scale @param {number} factor @param {number} fitting */
export function zoomed(scale, factor, fitting) {
  const wanted = Math.min(scale * factor, LARGEST);
  return wanted > fitting * 1.001 ? wanted : null;
}

/** A pinch on a trackpad sends many small turns, and a wheel a few large ones. @param {number} delta */
export const wheelFactor = (delta) => Math.min(Math.max(Math.exp(-delta / 100), 1 / STEP), STEP);

/** How far to scroll in one frame of a drag: the nearer an edge, the farther. @param {number} at @param {number} start @param {number} end */
export function edgeScroll(at, start, end) {
  /** @param {number} distance */
  const speed = (distance) => FASTEST * Math.min(Math.max(1 - distance / EDGE, 0), 1);
  return speed(end - at) - speed(at - start);
}
