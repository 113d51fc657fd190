// Keeps the picture in sight, under the rows and the inspector, in the room that the rows leave.

import { useLayoutEffect, useRef } from "preact/hooks";
import { dockHeight } from "./dock-height.js";
import "./dock.css";

/** @param {{children: import("preact").ComponentChildren}} props */
export function Dock({ children }) {
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => {
    const [main, rows] = [
      element.current?.closest("main"),
      element.current?.previousElementSibling,
    ];
    const area = main?.parentElement?.parentElement;
    if (!main || !rows || !area) return;
    const measure = () => {
      const bottom = rows.getBoundingClientRect().bottom - main.getBoundingClientRect().top;
      const height = dockHeight(area.offsetHeight, Math.ceil(bottom + main.scrollTop));
      area.style.setProperty("--dock", `${height}px`);
    };
    measure();
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    for (const part of [area, ...(rows.parentElement?.children ?? [])]) observer.observe(part);
    return () => observer.disconnect();
  });
  return (
    <div ref={element} class="dock">
      {children}
    </div>
  );
}
