// Name key presses, such as "Mod+Shift+Z", and show those names as each system writes them.
//
// Mod is Cmd on a Mac, and Ctrl elsewhere. Alt is Ctrl with Cmd on a Mac, where Option types
// characters and moves by words, and Ctrl alone edits text.

export const IS_MAC = /Mac|iPad|iPhone/.test(navigator.platform);

/** @type {Record<string, string>} */
const ARROWS = { ArrowUp: "↑", ArrowDown: "↓", ArrowLeft: "←", ArrowRight: "→", Escape: "Esc" };
/** @type {Record<string, string>} */
const ON_MAC = { ...ARROWS, Enter: "↩", Backspace: "⌫", Delete: "⌦" };
/** @type {Record<string, string>} */
const PUNCTUATION = { Semicolon: ";", Period: ".", Comma: "," };

/** Whether an input method has the key. @param {KeyboardEvent} event */
export const isComposing = (event) => event.isComposing || event.keyCode === 229;

/**
 * @param {KeyboardEvent} event @param {boolean} [isMac]
 * @returns {string | null} null for a press that is the system's, or types with Option or AltGr
 */
export function keyName(event, isMac = IS_MAC) {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (isComposing(event) || !key || event.getModifierState("AltGraph")) return null;
  // Windows reports AltGr as Ctrl with Alt, and types by number with Alt and the keypad.
  const isTaken = isMac
    ? altKey || (ctrlKey && !metaKey)
    : metaKey || (altKey && (ctrlKey || /^Numpad\d/.test(code)));
  if (isTaken) return null;
  const [mod, alt] = isMac ? [metaKey && !ctrlKey, ctrlKey] : [ctrlKey, altKey];
  const name = baseKey(key, code, mod, alt);
  // Which punctuation and digits need Shift depends on the layout.
  const shift = shiftKey && /^[A-Z]/.test(name);
  return [mod && "Mod", alt && "Alt", shift && "Shift", name].filter(Boolean).join("+");
}

/**
 * On a Cyrillic or Greek layout, Ctrl S is the key where S would be.
 * @param {string} key @param {string} code @param {boolean} mod @param {boolean} alt
 */
function baseKey(key, code, mod, alt) {
  const isForeign = key === "Dead" || ([...key].length === 1 && key > "~");
  const placed =
    (alt && /^Digit(\d)$/.exec(code)?.[1]) ||
    (isForeign && (/^Key(.)$/.exec(code)?.[1] ?? (mod && PUNCTUATION[code])));
  return placed || (key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key);
}

/** With Option and AltGr too. @param {KeyboardEvent} event */
export const typesCharacter = (event) =>
  [...event.key].length === 1 &&
  !event.metaKey &&
  (!event.ctrlKey || event.altKey) &&
  !keyName(event)?.startsWith("Alt+");

/** Whether a shortcut also works where text is typed. @param {string} name */
export const worksInText = (name) => /^(Mod\+|Alt\+|(Shift\+)?F\d)/.test(name);

/** @param {string} name @param {boolean} [isMac] */
export function showKey(name, isMac = IS_MAC) {
  const held = name.split(/\+(?!$)/);
  const key = held.pop() ?? "";
  if (!isMac) return [...held, ARROWS[key] ?? key].join(" ").replace("Mod", "Ctrl");
  const [mod, alt, shift] = ["Mod", "Alt", "Shift"].map((part) => held.includes(part));
  return [alt && "⌃", shift && "⇧", (mod || alt) && "⌘", ON_MAC[key] ?? key]
    .filter(Boolean)
    .join("");
}
