// The whole page.

import { useSignalEffect } from "@preact/signals";
import { FilesPanel } from "../features/files/FilesPanel.jsx";
import { upload } from "../features/files/manage.jsx";
import { Inspector } from "../features/inspector/Inspector.jsx";
import { isInspecting } from "../features/inspector/shown.js";
import { SelectionOffer } from "../features/items/MakeItemButton.jsx";
import { IgtList } from "../features/list/IgtList.jsx";
import { Tour } from "../features/tour/Tour.jsx";
import { Completions } from "../interlinear/Completions.jsx";
import { Prompt } from "../interlinear/Prompt.jsx";
import { route } from "../state/route.js";
import { widths } from "../state/settings.js";
import { dialog } from "../widgets/Dialog.jsx";
import { useWindowEvent } from "../widgets/hooks.js";
import { Splitter } from "../widgets/Splitter.jsx";
import { Editor } from "./Editor.jsx";
import { StatusLine } from "./StatusLine.jsx";
import { drawerOpen, TopBar } from "./TopBar.jsx";

export function App() {
  useWindowEvent("dragover", takeDrop);
  useWindowEvent("drop", takeDrop);
  useSignalEffect(() => {
    route.value;
    drawerOpen.value = false;
  });
  const hasInspector = isInspecting.value;
  const { files, list, inspector } = widths.value;
  return (
    <div
      class={`app${drawerOpen.value ? " with-drawer" : ""}`}
      style={{ "--files": `${files}px`, "--list": `${list}px`, "--inspector": `${inspector}px` }}
    >
      <TopBar />
      <div class="panels">
        <div class="side">
          <FilesPanel />
          <Splitter panel="files" label="the files" />
          <IgtList />
          <Splitter panel="list" label="the list" />
        </div>
        <div class="desk">
          <Editor />
          {hasInspector && <Splitter panel="inspector" label="the inspector" />}
          {hasInspector && <Inspector />}
        </div>
      </div>
      <div>
        <Tour />
        <StatusLine />
      </div>
      <Completions />
      <SelectionOffer />
      <Prompt />
      {dialog.value}
    </div>
  );
}

/** @param {DragEvent} event */
function takeDrop(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  if (event.type === "drop") upload(event.dataTransfer.files);
}
