// Every registered shortcut, tried against the systems' own keys and against other layouts.

import "./browser.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "esbuild";
import { keyName, showKey, typesCharacter, worksInText } from "../../static/widgets/keys.js";

Object.assign(globalThis, {
  document: { addEventListener() {}, querySelector() {} },
  matchMedia: () => ({ addEventListener() {} }),
});

// Node reads neither JSX nor CSS, so the registry is bundled as the page is.
const { outputFiles } = await build({
  stdin: {
    contents: 'import "./app/features.js"; export * from "./widgets/actions.js";',
    resolveDir: "static",
  },
  bundle: true,
  write: false,
  format: "esm",
  jsx: "automatic",
  jsxImportSource: "preact",
  loader: { ".css": "empty" },
});
const { actions, generalLabel } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

const ANSWERS = [..."123456789"].map((digit) => `Alt+${digit}`);
const SHORTCUTS = [...new Set([...actions.values()].flatMap(({ keys = [] }) => keys)), ...ANSWERS];
const SYSTEMS = { "a Mac": true, "Windows and Linux": false };

/** The event of a press such as "ctrl shift ArrowLeft". */
function press(words, code = "") {
  const held = words.split(" ");
  const key = held.pop();
  const [ctrlKey, altKey, shiftKey, metaKey, isAltGr] = [
    "ctrl",
    "alt",
    "shift",
    "meta",
    "altgr",
  ].map((name) => held.includes(name));
  const getModifierState = (name) => name === "AltGraph" && isAltGr;
  return { key, code, ctrlKey, altKey, shiftKey, metaKey, getModifierState };
}

const each = (modifiers, keys) =>
  modifiers.flatMap((held) => keys.flatMap((key) => [`${held} ${key}`, `${held} shift ${key}`]));

const MOVING = [
  "ArrowLeft",
  "ArrowRight",
  "ArrowUp",
  "ArrowDown",
  "Home",
  "End",
  "PageUp",
  "PageDown",
];
const EDITING = [...MOVING, "Backspace", "Delete"];
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const TEXT_KEYS = {
  "a Mac": [
    ...each(["", "alt", "meta", "ctrl", "ctrl alt"], EDITING),
    ...each(["ctrl", "ctrl alt"], LETTERS),
    ...each(["ctrl meta"], [..."dfq", "Space"]), // the dictionary, full screen, locking, symbols
    ...["meta a", "meta c", "meta v", "meta x", "meta shift v", "alt Enter", "ctrl Enter"],
  ],
  "Windows and Linux": [
    ...each(["", "ctrl"], [...EDITING, "Insert"]),
    ...each(["ctrl"], [..."cvx"]),
    ...["ctrl a", "ctrl shift a", "ctrl shift u", "alt Backspace", "meta .", "meta ;", "meta v"],
  ],
};

for (const [system, isMac] of Object.entries(SYSTEMS)) {
  test(`on ${system}, no shortcut takes a key that edits text`, () => {
    const taken = TEXT_KEYS[system].filter((words) => {
      const name = keyName(press(words), isMac);
      return SHORTCUTS.includes(name) && worksInText(name);
    });
    assert.deepEqual(taken, []);
  });
}

test("typing with Option, AltGr or Alt and the keypad is no shortcut", () => {
  for (const key of [...LETTERS, ..."1234?.;@#\\€ąłß¡", "Dead"]) {
    for (const code of ["KeyS", "Digit2", "Period"]) {
      for (const words of each(["alt", "alt altgr"], [key]))
        assert.equal(keyName(press(words, code), true), null, words);
      for (const words of each(["ctrl alt", "altgr", "ctrl alt altgr"], [key]))
        assert.equal(keyName(press(words, code), false), null, words);
    }
  }
  assert.equal(keyName(press("alt 2", "Numpad2"), false), null);
  assert.ok(typesCharacter(press("ctrl alt ł", "KeyL")));
});

// With AltGr, with Option on a Mac, or only as a dead key.
const OUT_OF_REACH = {
  German: "@€{[]}\\~|^`",
  French: "~#{[|`\\^@]}€",
  Spanish: "\\|@#~[]{}€`^",
  Nordic: "@£$€{[]}\\~|`^",
  Polish: "\\|@[]{}~^`€",
};

test("no shortcut needs a character that takes AltGr", () => {
  assert.ok(SHORTCUTS.length > 40);
  for (const [layout, characters] of Object.entries(OUT_OF_REACH)) {
    const needing = SHORTCUTS.filter((name) => characters.includes(name.at(-1)));
    assert.deepEqual(needing, [], layout);
  }
});

const CODES = [
  ...[..."QWERTYUIOPASDFGHJKLZXCVBNM"].map((c) => `Key${c}`),
  "Semicolon",
  "Comma",
  "Period",
];
const DIGITS = [..."123456789"];
const layout = (keys, digits = DIGITS) => [
  ...CODES.map((code, at) => [keys[at], code]),
  ...DIGITS.map((digit, at) => [digits[at], `Digit${digit}`]),
];
const LAYOUTS = {
  US: layout([..."qwertyuiopasdfghjklzxcvbnm;,."]),
  German: layout([..."qwertzuiopasdfghjklyxcvbnmö,."]),
  French: [...layout([..."azertyuiopqsdfghjklwxcvbn,m;:"], [..."&é\"'(-è_ç"]), [".", "Comma"]],
  Russian: layout([..."йцукенгшщзфывапролдячсмитьжбю"]),
  Greek: layout([...";ςερτυθιοπασδφγηξκλζχψωβνμ", "Dead", ",", "."]),
};

for (const [name, keys] of Object.entries(LAYOUTS)) {
  test(`every shortcut of a cell can be pressed on a ${name} keyboard`, () => {
    const named = SHORTCUTS.flatMap((one) => /[A-Z]\w+$/.exec(one) ?? []).map((key) => [key, key]);
    for (const isMac of Object.values(SYSTEMS)) {
      const modifiers = isMac ? ["", "meta", "ctrl meta"] : ["", "ctrl", "alt"];
      const reached = [...keys, ...named].flatMap(([key, code]) =>
        each(modifiers, [key]).map((words) => keyName(press(words, code), isMac)),
      );
      const missed = SHORTCUTS.filter((one) => worksInText(one) && !reached.includes(one));
      assert.deepEqual(missed, []);
    }
  });
}

test("shortcuts are shown as each system writes them", () => {
  const names = ["Mod+Shift+Z", "Alt+Shift+ArrowLeft", "Mod+Enter", "F2", "Mod++"];
  const shown = (isMac) => names.map((name) => showKey(name, isMac));
  assert.deepEqual(shown(true), ["⇧⌘Z", "⌃⇧⌘←", "⌘↩", "F2", "⌘+"]);
  assert.deepEqual(shown(false), ["Ctrl Shift Z", "Alt Shift ←", "Ctrl Enter", "F2", "Ctrl +"]);
});

test("a label with a place for a target has something to put there", () => {
  const naming = [...actions.values()].filter(({ label }) => label.includes("{"));
  assert.deepEqual(naming.filter(({ target }) => !target).map(generalLabel), []);
  assert.equal(generalLabel(actions.get("move-back")), "Move earlier");
  assert.equal(generalLabel(actions.get("tier-up")), "Move the tier up");
});
