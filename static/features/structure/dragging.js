// Drag from one word or node of the picture to another.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { picked, selectedItem, selectedTier } from "../../state/selection.js";
import { toggleIn } from "../../state/toggle.js";
import { useWindowEvent } from "../../widgets/hooks.js";
import { dropAction, joinAction } from "./editing.js";
import { pointOf } from "./gestures.js";
import { nameNow } from "./serials.js";
import { viewport } from "./viewport.js";
import { edgeScroll } from "./zoom.js";

/** @import {Igt} from "../../state/igt.js" */
/** @import {Point} from "./viewport.js" */

const THRESHOLD = 12;

/** @param {EventTarget | null} target */
const nameOf = (target) =>
  (target instanceof Element && target.closest("[data-name]")?.getAttribute("data-name")) || null;

/** Also gives the state of the IGT to draw: under a pressed button, the picture holds still. @param {Igt} latest */
export function useDragging(latest) {
  const [start, setStart] = useState(
    /** @type {{igt: Igt, name: string, pressed: Point, from: Point} | null} */ (null),
  );
  const [to, setTo] = useState(/** @type {Point | null} */ (null));
  const pointer = useRef({ x: 0, y: 0 });
  const pointerInPicture = () => viewport.peek()?.locate(pointer.current) ?? pointer.current;

  /** @param {PointerEvent} event */
  function onPointerDown(event) {
    const name = nameOf(event.target);
    if (!name || event.button || !event.isPrimary) return;
    const isNode = /** @type {Element} */ (event.target).closest(".node");
    if (isNode && (event.shiftKey || event.ctrlKey || event.metaKey || picked.value.length)) {
      const selected = selectedTier.value?.role === "tree" && selectedItem.value?.key;
      if (selected && selected !== name && !picked.value.length) toggleIn(picked, selected);
      toggleIn(picked, name);
    } else {
      pointer.current = pointOf(event);
      setStart({ igt: latest, name, pressed: pointer.current, from: pointerInPicture() });
    }
  }
  function stop() {
    setStart(null);
    setTo(null);
  }
  useWindowEvent("pointermove", (event) => {
    if (!start) return;
    pointer.current = pointOf(event);
    const distance = Math.hypot(event.clientX - start.pressed.x, event.clientY - start.pressed.y);
    if (to || distance > THRESHOLD) setTo(pointerInPicture());
  });
  useWindowEvent("pointerup", (event) => {
    if (!start) return;
    stop();
    const names = [start.name, nameOf(document.elementFromPoint(event.clientX, event.clientY))];
    const [from, onto] = names.map((name) => name && nameNow(start.igt, name));
    const action =
      from && onto && (joinAction(start.igt, from, onto) ?? dropAction(latest, from, onto));
    if (!action) return;
    picked.value = [];
    action();
  });
  useWindowEvent("pointercancel", stop);
  useWindowEvent("pointerdown", ({ isPrimary }) => isPrimary || stop()); // a pinch begins
  useWindowEvent("keydown", ({ key }) => key === "Escape" && stop());

  useLayoutEffect(() => {
    const frame = viewport.peek()?.frame;
    if (!to || !frame) return;
    let request = requestAnimationFrame(function scroll() {
      const [{ x, y }, box] = [pointer.current, frame.getBoundingClientRect()];
      frame.scrollBy(edgeScroll(x, box.left, box.right), edgeScroll(y, box.top, box.bottom));
      const now = pointerInPicture();
      setTo((before) => (before && (before.x !== now.x || before.y !== now.y) ? now : before));
      request = requestAnimationFrame(scroll);
    });
    return () => cancelAnimationFrame(request);
  }, [to === null]);

  const line = start && to && { x1: start.from.x, y1: start.from.y, x2: to.x, y2: to.y };
  return { igt: start?.igt ?? latest, line, onPointerDown };
}
