// Says what the dotted words are, for as long as the IGT has any.

import "./suggestions.css";
import { mayEdit } from "../../server/account.js";
import { acceptance } from "../../state/suggestions.js";
import { ActionButton } from "../../widgets/ActionButton.jsx";

/** @param {{igt: import("../../state/igt.js").Igt}} props */
export function SuggestionNote({ igt }) {
  if (!mayEdit.value || !acceptance(igt).length) return null;
  return (
    <span class="suggestion-note">
      <span class="ghost">suggested</span>
      <ActionButton id="accept-all" class="link">
        Accept all
      </ActionButton>
    </span>
  );
}
