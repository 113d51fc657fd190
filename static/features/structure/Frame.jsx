// The frame that the picture is fitted, zoomed and panned in.

import { useLayoutEffect, useRef } from "preact/hooks";
import { listenForGestures } from "./gestures.js";
import { fillsWindow } from "./shown.js";
import { Viewport, viewport } from "./viewport.js";

/**
 * Another `subject` is fitted anew.
 * @param {{subject: string, isRtl: boolean} & import("preact").HTMLAttributes<HTMLDivElement>} props
 */
export function Frame({ subject, isRtl, ...attributes }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const sizer = useRef(/** @type {HTMLDivElement | null} */ (null));
  const picture = useRef(/** @type {HTMLDivElement | null} */ (null));
  const place = fillsWindow.value ? "full" : "docked";
  useLayoutEffect(() => {
    const area = frame.current?.closest(".work-area");
    area?.setAttribute("data-picture", place);
    return () => area?.removeAttribute("data-picture");
  }, [place]);
  useLayoutEffect(() => {
    if (!frame.current || !sizer.current || !picture.current) return;
    const own = new Viewport(frame.current, sizer.current, picture.current);
    viewport.value = own;
    const stopListening = listenForGestures(own);
    // In the next frame, since updating resizes what is observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => own.update()));
    for (const box of [own.frame, own.picture]) observer.observe(box, { box: "border-box" });
    return () => {
      stopListening();
      observer.disconnect();
      if (viewport.peek() === own) viewport.value = null;
    };
  }, []);
  useLayoutEffect(() => viewport.peek()?.fit(), [subject]);
  useLayoutEffect(() => viewport.peek()?.update());
  return (
    <div ref={frame} class="picture-frame" dir={isRtl ? "rtl" : "ltr"} tabIndex={-1}>
      <div ref={sizer} class="picture-sizer">
        <div ref={picture} class="picture" dir="ltr" {...attributes} />
      </div>
    </div>
  );
}
