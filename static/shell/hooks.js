// Hooks that several views share.

import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Listen on the window ahead of all elements, for as long as the component is there.
 * @template {keyof WindowEventMap} K
 * @param {K} type @param {(event: WindowEventMap[K]) => void} handler
 */
export function useWindowEvent(type, handler) {
  const latest = useRef(handler);
  latest.current = handler;
  useLayoutEffect(() => {
    /** @param {WindowEventMap[K]} event */
    const listener = (event) => latest.current(event);
    addEventListener(type, listener, true);
    return () => removeEventListener(type, listener, true);
  }, [type]);
}
