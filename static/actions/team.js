// Actions of a server with accounts.

import { post } from "../server/http.js";
import { isAdministrator, me } from "../state/me.js";
import { complain } from "../state/messages.js";
import { drained } from "../state/outbox.js";
import { openPassword, openTeam } from "../team/Team.jsx";
import { register } from "./registry.js";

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
