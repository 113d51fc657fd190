// The forms that a corpus, an IGT and a tier share.

import { registerHidden } from "../../widgets/actions.js";
import { openLanguage } from "./Language.jsx";
import { openMetadata } from "./Metadata.jsx";

registerHidden({ id: "edit-language", run: openLanguage });
registerHidden({ id: "edit-metadata", run: openMetadata });
