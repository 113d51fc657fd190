// Where the page starts.

import { render } from "preact";
import "./styles/index.css";
import "./actions/file.js";
import "./actions/item.js";
import "./actions/jump.js";
import "./actions/structure.js";
import "./actions/tier.js";
import "./actions/igt.js";
import "./actions/suggestions.js";
import "./actions/enrich.jsx";
import "./actions/corpus.js";
import "./actions/exchange.js";
import "./actions/team.js";
import "./actions/view.js";
import { onShortcut } from "./actions/registry.js";
import { App } from "./shell/App.jsx";
import { start } from "./state/session.js";

addEventListener("keydown", onShortcut);
start();
render(<App />, document.body);
