// Actions of a server with accounts.

import { post } from "../../server/http.js";
import { drained } from "../../state/outbox.js";
import { isAdministrator, me } from "../../state/presence.js";
import { register } from "../../widgets/actions.js";
import { complain } from "../../widgets/messages.js";
import { openPassword, openTeam } from "./Team.jsx";

const isSignedIn = () => me.value.name;

async function signOut() {
  await drained();
  await post("sign-out", {}).then(() => location.reload(), complain);
}

register("Account", [
  {
    id: "team",
    label: "Accounts and assignments…",
    when: () => isSignedIn() && isAdministrator.value,
    run: openTeam,
  },
  { id: "password", label: "Change my password…", when: isSignedIn, run: openPassword },
  { id: "sign-out", label: "Sign out", when: isSignedIn, run: signOut },
]);
