// The whole page.

import { useSignalEffect } from "@preact/signals";
import { Completions } from "../editor/Completions.jsx";
import { Editor } from "../editor/Editor.jsx";
import { Prompt } from "../editor/Prompt.jsx";
import { SelectionOffer } from "../editor/SelectionOffer.jsx";
import { FilesPanel } from "../files/FilesPanel.jsx";
import { upload } from "../files/manage.jsx";
import { Inspector } from "../inspector/Inspector.jsx";
import { IgtList } from "../list/IgtList.jsx";
import { isInspecting } from "../state/inspecting.js";
import { route } from "../state/route.js";
import { widths } from "../state/settings.js";
import { Tour } from "../tour/Tour.jsx";
import { dialog } from "./Dialog.jsx";
import { useWindowEvent } from "./hooks.js";
import { Splitter } from "./Splitter.jsx";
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
