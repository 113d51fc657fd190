// Says what the dotted words are, for as long as the IGT has any.

import { mayEdit } from "../../server/account.js";
import { acceptCommands } from "../../state/suggestions.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";
import "./suggestions.css";

/** @param {{igt: import("../../state/igt.js").Igt}} props */
export function SuggestionNote({ igt }) {
  if (!mayEdit.value || !acceptCommands(igt).length) return null;
  return (
    <span class="suggestion-note">
      <span class="suggestion">suggested</span>
      <ActionButton id="accept-all" class="link" label="Accept all" />
    </span>
  );
}
