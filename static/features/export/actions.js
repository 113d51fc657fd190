// Actions that bring text in and give it out.

import { onIgt, onReadable } from "../../state/action-context.js";
import { currentFile } from "../../state/files.js";
import { register } from "../../widgets/actions.js";
import { complain } from "../../widgets/messages.js";
import { openImport } from "../import/Import.jsx";
import { copyAs, openExport, saveAs } from "./Export.jsx";
import { pictureAsSvg } from "./picture-svg.js";

/** @type {Record<string, string>} */
const COPIES = {
  gb4e: "for LaTeX (gb4e)",
  expex: "for LaTeX (expex)",
  linguex: "for LaTeX (linguex)",
  clipboard: "for a word processor",
  text: "as aligned text",
};

const downloadPicture = onIgt(({ key, view }) => {
  function download() {
    const picture = document.querySelector(".picture:has(.end)");
    if (picture) saveAs(pictureAsSvg(picture), `${key}.svg`);
    else complain("Show a structure first, under Structure.");
  }
  return view.picture.structures.length && download;
});

register("Import", [
  { id: "paste", label: "Paste examples…", run: () => openImport({ pasted: "" }) },
]);

register("Export", [
  ...Object.entries(COPIES).map(([format, what]) => ({
    id: `copy-${format}`,
    label: `Copy ${what}`,
    ...onReadable(() => copyAs(format, what)),
  })),
  { id: "picture-svg", label: "Download the picture as SVG", ...downloadPicture },
  {
    id: "export",
    label: "Export to a file…",
    when: () => currentFile.value?.count,
    run: openExport,
  },
]);

// Pasting where there is no caret, or several lines into a cell that is empty, means examples.
addEventListener("paste", (event) => {
  const pasted = event.clipboardData?.getData("text/plain") ?? "";
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  const isTyping = document.activeElement?.matches("input, textarea, .cell");
  const isExample = target.matches(".cell:empty") && pasted.trim().includes("\n");
  if (!pasted.trim() || document.querySelector("dialog[open]") || (isTyping && !isExample)) return;
  event.preventDefault();
  openImport({ pasted });
});
