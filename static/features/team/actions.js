// Actions of a server with accounts.

import { isAdministrator, me } from "../../server/account.js";
import { post } from "../../server/http.js";
import { allSent } from "../../state/outbox.js";
import { registerReadOnly } from "../../widgets/actions.js";
import { showError } from "../../widgets/messages.js";
import { openPassword, openTeam } from "./Team.jsx";

const isSignedIn = () => me.value.name;

async function signOut() {
  await allSent();
  await post("sign-out", {}).then(() => location.reload(), showError);
}

registerReadOnly("Account", [
  {
    id: "team",
    label: "Accounts and assignments…",
    when: () => isSignedIn() && isAdministrator.value,
    run: openTeam,
  },
  { id: "password", label: "Change my password…", when: isSignedIn, run: openPassword },
  { id: "sign-out", label: "Sign out", when: isSignedIn, run: signOut },
]);
