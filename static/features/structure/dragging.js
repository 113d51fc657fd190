// Drag from one word or node of the picture to another.

import { useRef, useState } from "preact/hooks";
import { picked, selectedItem, selectedTier } from "../../state/selection.js";
import { toggleIn } from "../../state/toggle.js";
import { useWindowEvent } from "../../widgets/hooks.js";
import { dropAction, joinAction } from "./editing.js";

const THRESHOLD = 12;

/** @param {EventTarget | null} target */
const nameOf = (target) =>
  (target instanceof Element && target.closest("[data-name]")?.getAttribute("data-name")) || null;

/** @param {import("../../state/igt.js").Igt} igt @param {{current: HTMLElement | null}} picture */
export function useDragging(igt, picture) {
  const start = useRef(/** @type {{name: string, x: number, y: number} | null} */ (null));
  const [line, setLine] = useState(
    /** @type {{x1: number, y1: number, x2: number, y2: number} | null} */ (null),
  );
  /** @param {PointerEvent} event */
  function within({ clientX, clientY }) {
    const { left = 0, top = 0 } = picture.current?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  }

  /** @param {PointerEvent} event */
  function onPointerDown(event) {
    const name = nameOf(event.target);
    if (!name || event.button) return;
    const isNode = /** @type {Element} */ (event.target).closest(".node");
    if (isNode && (event.shiftKey || event.ctrlKey || event.metaKey || picked.value.length)) {
      const selected = selectedTier.value?.role === "tree" && selectedItem.value?.key;
      if (selected && selected !== name && !picked.value.length) toggleIn(picked, selected);
      toggleIn(picked, name);
    } else {
      start.current = { name, ...within(event) };
    }
  }
  useWindowEvent("pointermove", (event) => {
    if (!start.current) return;
    const [{ x: x1, y: y1 }, { x: x2, y: y2 }] = [start.current, within(event)];
    if (line || Math.hypot(x2 - x1, y2 - y1) > THRESHOLD) setLine({ x1, y1, x2, y2 });
  });
  useWindowEvent("pointerup", (event) => {
    const [from, to] = [
      start.current?.name,
      nameOf(document.elementFromPoint(event.clientX, event.clientY)),
    ];
    start.current = null;
    setLine(null);
    const action = from && to && (joinAction(igt, from, to) ?? dropAction(igt, from, to));
    if (!action) return;
    picked.value = [];
    action();
  });
  return { line, onPointerDown };
}
