// Builds the front end, with its fonts and their licences, into the Python package.

import { copyFile, rm } from "node:fs/promises";
import { build } from "esbuild";

const assets = "xigtedit/web/assets";
const copies = {
  "index.html": "templates/index.html",
  "sign-in.html": "templates/sign-in.html",
  "icon.svg": "static/icon.svg",
  "LICENSE-Charis.txt": "node_modules/@expo-google-fonts/charis-sil/LICENSE_FONT",
  "LICENSE-Inter.txt": "node_modules/@fontsource-variable/inter/LICENSE",
};

await rm(assets, { recursive: true, force: true });
await build({
  entryPoints: { app: "static/app/main.jsx", "sign-in": "static/app/sign-in.js" },
  outdir: assets,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  jsx: "automatic",
  jsxImportSource: "preact",
  loader: { ".ttf": "file", ".woff2": "file" },
  logLevel: "warning",
});
for (const [name, source] of Object.entries(copies)) {
  await copyFile(source, `${assets}/${name}`);
}
