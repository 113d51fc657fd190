// Name key presses, such as "Mod+Shift+Z". Mod is Cmd on a Mac, and Ctrl elsewhere.

const IS_MAC = /Mac|iPad|iPhone/.test(navigator.platform);

/** @type {Record<string, string>} */
const SHOWN = {
  Mod: IS_MAC ? "⌘" : "Ctrl",
  Alt: IS_MAC ? "⌥" : "Alt",
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
};

/** Whether an input method has the key. @param {KeyboardEvent} event */
export const isComposing = (event) => event.isComposing || event.keyCode === 229;

/** @param {KeyboardEvent} event @returns {string | null} null for a key that types a letter */
export function keyName(event) {
  const { key, code, altKey, shiftKey } = event;
  const mod = event.ctrlKey || event.metaKey;
  if (isComposing(event) || !key || (event.ctrlKey && altKey)) return null; // Ctrl+Alt is AltGr
  // On a Cyrillic or Arabic layout, Ctrl+S is the key where S would be.
  const latin = key.length === 1 && key > "~" ? /^Key(.)$/.exec(code)?.[1] : undefined;
  const name = latin ?? (key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key);
  const shift = shiftKey && /^[A-Z]/.test(name);
  return [mod && "Mod", altKey && "Alt", shift && "Shift", name].filter(Boolean).join("+");
}

/** @param {string} name */
export const showKey = (name) =>
  name
    .split(/\+(?!$)/)
    .map((part) => SHOWN[part] ?? part)
    .join(" ");
