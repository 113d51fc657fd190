// Dependencies, links and trees as one picture. The words are laid out by the browser and
// measured, and the lines are drawn to where they stand.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { picked } from "../../state/selection.js";
import { useDragging } from "./dragging.js";
import { Layer, Links } from "./Layers.jsx";
import { SideWords } from "./SideWords.jsx";
import { shownAt } from "./shown.js";
import "./structure.css";

/** @param {HTMLElement} picture @returns {Record<string, number>} the middle of each word */
function measure(picture) {
  const origin = picture.getBoundingClientRect().left;
  const middles = Array.from(picture.querySelectorAll(".end"), (element) => {
    const { left, width } = element.getBoundingClientRect();
    return [element.getAttribute("data-name"), Math.round(left + width / 2 - origin)];
  });
  return Object.fromEntries(middles);
}

/** @param {{igt: import("../../state/igt.js").Igt}} props */
export function Picture({ igt }) {
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [xs, setXs] = useState(/** @type {Record<string, number>} */ ({}));
  const { line, onPointerDown } = useDragging(igt, element);
  function remeasure() {
    const now = element.current ? measure(element.current) : {};
    setXs((before) => (JSON.stringify(before) === JSON.stringify(now) ? before : now));
  }
  useLayoutEffect(remeasure);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(remeasure);
    if (element.current) observer.observe(element.current);
    document.fonts.addEventListener("loadingdone", remeasure);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", remeasure);
    };
  }, []);

  /** @type {import("./arc-layout.js").Locate} */
  function locate(names = []) {
    const found = names.flatMap((name) => (Object.hasOwn(xs, name) ? (xs[name] ?? []) : []));
    return found.length ? (Math.min(...found) + Math.max(...found)) / 2 : undefined;
  }
  const { text, translation } = igt.view.picture.sides;
  const [above, between, below] = ["text", "between", "translation"].map((place) =>
    shownAt(igt, place),
  );
  return (
    <div class="picture-frame scrolling" dir={text?.rtl ? "rtl" : "ltr"}>
      <div
        ref={element}
        class="picture"
        dir="ltr"
        onPointerDown={onPointerDown}
        onKeyDownCapture={(event) => {
          if (event.key === "Escape") picked.value = [];
        }}
      >
        {above && <Layer key={above.tier} {...{ igt, locate }} structure={above} />}
        {text && (above || between) && (
          <SideWords igt={igt} side={text} structure={above} links={between} />
        )}
        {between && <Links {...{ igt, locate }} structure={between} />}
        {translation && (below || between) && (
          <SideWords igt={igt} side={translation} structure={below} links={between} />
        )}
        {below && <Layer key={below.tier} {...{ igt, locate }} structure={below} />}
        {line && (
          <svg class="drag-line" aria-hidden="true">
            <line {...line} />
          </svg>
        )}
      </div>
    </div>
  );
}
