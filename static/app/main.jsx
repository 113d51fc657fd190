// Where the page starts.

import { render } from "preact";
import "./index.css";
import "./features.js";
import { noteWhatIsSeen } from "../features/review/seen.js";
import { start } from "../state/session.js";
import { App } from "./App.jsx";
import { onShortcut } from "./keyboard.js";

addEventListener("keydown", onShortcut);
start();
noteWhatIsSeen();
render(<App />, document.body);
