// Place a floating box beside something, and within the window.

import { useLayoutEffect, useRef } from "preact/hooks";
import { useWindowEvent } from "./hooks.js";

const MARGIN = 8;

/**
 * It goes on the other side if there is no room on the wanted one.
 * @param {HTMLElement} box @param {Element | Range | null} anchor @param {"under" | "over"} [side]
 */
export function placeBeside(box, anchor, side = "under") {
  const { left, top, bottom } = anchor?.getBoundingClientRect() ?? new DOMRect(innerWidth / 3, 80);
  const { offsetWidth: width, offsetHeight: height } = box;
  const [under, over] = [bottom + MARGIN, top - MARGIN - height];
  const y = (side === "under" ? under + height < innerHeight : over < 0) ? under : over;
  box.style.left = `${Math.max(Math.min(left, innerWidth - width - MARGIN), MARGIN)}px`;
  box.style.top = `${Math.max(Math.min(y, innerHeight - height - MARGIN), MARGIN)}px`;
}

/** Keep a box beside something, as it is drawn and as the page scrolls. @param {() => Element | null} anchor */
export function useBeside(anchor) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const place = () => void (box.current && placeBeside(box.current, anchor()));
  useLayoutEffect(place);
  useWindowEvent("scroll", place);
  return { box, place };
}
