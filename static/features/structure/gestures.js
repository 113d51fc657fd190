// Zoom and pan the picture by wheel, pinch, drag and keys.

import { keyName } from "../../widgets/keys.js";
import { wheelFactor } from "./zoom.js";

/** @import {Viewport} from "./viewport.js" */

const LINE = 30;

/** @type {Record<string, [number, number]>} */
const PANS = {
  "Shift+ArrowLeft": [-120, 0],
  "Shift+ArrowRight": [120, 0],
  "Shift+ArrowUp": [0, -60],
  "Shift+ArrowDown": [0, 60],
};

/** @param {{clientX: number, clientY: number}} event */
export const pointOf = ({ clientX, clientY }) => ({ x: clientX, y: clientY });

/** @param {Viewport} viewport @returns {() => void} stops listening */
export function listenForGestures(viewport) {
  const stop = new AbortController();
  const options = { signal: stop.signal, passive: false };
  viewport.frame.addEventListener("wheel", (event) => onWheel(viewport, event), options);
  viewport.frame.addEventListener("keydown", (event) => onKey(viewport, event), options);
  for (const listen of [listenForPinch, listenForPan, listenForFocus]) listen(viewport, options);
  return () => stop.abort();
}

/** A pinch on a trackpad comes as the wheel with Ctrl. @param {Viewport} viewport @param {WheelEvent} event */
function onWheel(viewport, event) {
  const { frame } = viewport;
  const down = event.deltaY * (event.deltaMode ? LINE : 1);
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    viewport.zoomBy(wheelFactor(down), pointOf(event));
    return;
  }
  if (event.shiftKey || Math.abs(event.deltaX) >= Math.abs(event.deltaY)) return;
  const left =
    down < 0 ? frame.scrollTop : frame.scrollHeight - frame.clientHeight - frame.scrollTop;
  if (left >= 1) return;
  // The browser would not pass it on to the rows, since the picture does not scroll with them.
  event.preventDefault();
  frame.closest("main")?.scrollBy(0, down);
}

/** @param {Viewport} viewport @param {KeyboardEvent} event */
function onKey({ frame }, event) {
  const pan = PANS[keyName(event) ?? ""];
  if (!pan || /** @type {HTMLElement} */ (event.target).isContentEditable) return;
  event.preventDefault();
  frame.scrollBy(...pan);
}

/** @param {Viewport} viewport @param {AddEventListenerOptions} options */
function listenForPinch(viewport, options) {
  const { frame } = viewport;
  /** @type {{x: number, y: number, spread: number} | undefined} */
  let last;
  /** @param {TouchEvent} event */
  function onTouch(event) {
    const [[a, b], before] = [event.touches, last];
    last = a &&
      b && {
        x: (a.clientX + b.clientX) / 2,
        y: (a.clientY + b.clientY) / 2,
        spread: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1,
      };
    if (last && event.cancelable) event.preventDefault();
    if (!last || !before) return;
    viewport.zoomBy(last.spread / before.spread, before);
    frame.scrollBy(before.x - last.x, before.y - last.y);
  }
  for (const type of /** @type {const} */ (["touchstart", "touchmove", "touchend", "touchcancel"]))
    frame.addEventListener(type, onTouch, options);

  // Safari has events of its own for a trackpad.
  let spread = 1;
  /** @param {Event} event */
  function onGesture(event) {
    const gesture = /** @type {MouseEvent & {scale: number}} */ (event);
    event.preventDefault();
    if (event.type === "gesturechange" && !last)
      viewport.zoomBy(gesture.scale / spread, pointOf(gesture));
    spread = gesture.scale;
  }
  for (const type of ["gesturestart", "gesturechange"])
    frame.addEventListener(type, onGesture, options);
}

/** @param {Event} event */
const isOnPart = ({ target }) =>
  target instanceof Element && target.closest("button, .placed, [data-link]");

/** On the background, a drag pans, and a double click zooms in or out. @param {Viewport} viewport @param {AddEventListenerOptions} options */
function listenForPan(viewport, options) {
  const { frame, sizer } = viewport;
  let last = { x: 0, y: 0 };
  /** @param {PointerEvent} event */
  function onDown(event) {
    if (event.button || event.pointerType === "touch" || isOnPart(event)) return;
    last = pointOf(event);
    sizer.setPointerCapture(event.pointerId);
  }
  /** @param {PointerEvent} event */
  function onMove(event) {
    if (!sizer.hasPointerCapture(event.pointerId)) return;
    frame.scrollBy(last.x - event.clientX, last.y - event.clientY);
    last = pointOf(event);
  }
  /** @param {MouseEvent} event */
  function onDoubleClick(event) {
    if (isOnPart(event)) return;
    if (viewport.chosen.peek()) viewport.fit();
    else viewport.enlarge(pointOf(event));
  }
  sizer.addEventListener("pointerdown", onDown, options);
  sizer.addEventListener("pointermove", onMove, options);
  sizer.addEventListener("dblclick", onDoubleClick, options);
}

/** Only the keyboard's focus is followed: nothing should move under the pointer. @param {Viewport} viewport @param {AddEventListenerOptions} options */
function listenForFocus(viewport, options) {
  let isByKey = false;
  /** @param {Event} event */
  function note({ type }) {
    isByKey = type === "keydown";
  }
  for (const type of ["keydown", "pointerdown"])
    addEventListener(type, note, { ...options, capture: true });
  /** @param {FocusEvent} event */
  const onFocus = ({ target }) => isByKey && target instanceof Element && viewport.show(target);
  viewport.picture.addEventListener("focusin", onFocus, options);
}
