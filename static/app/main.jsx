// Where the page starts.

import { render } from "preact";
import "./index.css";
import "../features/files/actions.js";
import "../features/items/actions.js";
import "../features/navigation/jump.js";
import "../features/structure/actions.js";
import "../features/tiers/actions.js";
import "../features/igts/actions.js";
import "../features/suggestions/actions.js";
import "../features/enrich/actions.jsx";
import "../features/review/actions.js";
import "../features/export/actions.js";
import "../features/team/actions.js";
import "./actions.js";
import { start } from "../state/session.js";
import { onShortcut } from "../widgets/actions.js";
import { App } from "./App.jsx";

addEventListener("keydown", onShortcut);
start();
render(<App />, document.body);
