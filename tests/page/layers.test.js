// The import rules of biome.json, tried on a made-up page.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const LAYERS = [
  "app",
  "features/new",
  "interlinear",
  "state",
  "widgets",
  "server",
  "text",
  "styles",
];
const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Those of the pairs of a folder and an import that Biome refuses. */
function refused(pairs) {
  const root = mkdtempSync(join(tmpdir(), "layers-"));
  copyFileSync(inProject("biome.json"), join(root, "biome.json"));
  for (const [at, [folder, source]] of pairs.entries()) {
    const file = join(root, "static", folder, `case-${at}.js`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `import "${source}";\n`);
  }
  const biome = inProject("node_modules/@biomejs/biome/bin/biome");
  const options = ["--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const { stdout } = spawnSync(process.execPath, [biome, "lint", ...options], {
    cwd: root,
    encoding: "utf8",
  });
  rmSync(root, { recursive: true });
  return pairs.filter((_, at) => new RegExp(`^::error .*case-${at}\\.js`, "m").test(stdout));
}

test("a folder imports only from those below it", () => {
  const importing = (from, to) => [from, `${from.includes("/") ? "../.." : ".."}/${to}/a.js`];
  const up = LAYERS.flatMap((from, at) => LAYERS.slice(0, at).map((to) => importing(from, to)));
  const down = LAYERS.flatMap((from, at) =>
    LAYERS.slice(at + 1, -1).map((to) => importing(from, to)),
  );
  assert.deepEqual(refused([...up, ...down]), up);
});

test("a feature that is added later imports no other, however the path is written", () => {
  const wrong = [
    ["features/new", "../lexicon/a.js"],
    ["features/new", "./../lexicon/a.js"],
    ["features/new", "../text/a.js"],
    ["features/new", "../../features/lexicon/a.js"],
    ["features/new", "../../state/../features/lexicon/a.js"],
    ["features/new/part", "../../text/a.js"],
    ["unlisted", "../state/a.js"],
  ];
  const right = [
    ["features/new", "./part/a.js"],
    ["features/new", "preact/hooks"],
    ["features/new/part", "../a.js"],
    ["features/new/part", "../../../text/a.js"],
  ];
  assert.deepEqual(refused([...wrong, ...right]), wrong);
});

test("two modules do not import each other", () => {
  const cycle = [
    ["state", "./case-1.js"],
    ["state", "./case-0.js"],
  ];
  assert.deepEqual(refused(cycle), cycle);
});
