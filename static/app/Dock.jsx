// Keeps the picture in sight, under the rows and the inspector, in the room that the rows leave.

import { useLayoutEffect, useRef } from "preact/hooks";
import "./dock.css";

/** @param {{children: import("preact").ComponentChildren}} props */
export function Dock({ children }) {
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => {
    const [main, rows] = [
      element.current?.closest("main"),
      element.current?.previousElementSibling,
    ];
    const area = main?.parentElement;
    if (!main || !rows || !area) return;
    const measure = () => {
      const bottom = rows.getBoundingClientRect().bottom - main.getBoundingClientRect().top;
      area.style.setProperty("--rows-height", `${Math.ceil(bottom + main.scrollTop)}px`);
      area.style.setProperty("--area-height", `${area.offsetHeight}px`);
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
