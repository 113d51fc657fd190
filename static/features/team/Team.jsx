// Manage accounts and assign work; change one's own password.

import { useState } from "preact/hooks";
import { me } from "../../server/account.js";
import { get, messageOf, post } from "../../server/http.js";
import { currentFile, files } from "../../state/files.js";
import { ticked } from "../../state/list.js";
import { teamRevision } from "../../state/presence.js";
import { Button, ErrorBanner, Field, Select } from "../../widgets/controls.jsx";
import { closeDialog, Dialog, Form, openDialog } from "../../widgets/Dialog.jsx";
import { useAnswer } from "../../widgets/hooks.js";
import { notice } from "../../widgets/messages.js";
import { describe } from "./Queue.jsx";
import "./team.css";

const ROLES = { viewer: "Viewer", annotator: "Annotator", administrator: "Administrator" };

export const openTeam = () => openDialog(<Team />);

function Team() {
  /** @type {{answer?: {people: [string, string][], assignments: import("./Queue.jsx").Assignment[]}, failure?: string}} */
  const { answer, failure } = useAnswer(() => get("team"), [teamRevision.value]);
  const [refusal, setRefusal] = useState("");
  /** @param {string} action @param {object} body @param {Record<string, number>} [query] */
  const manage = (action, body, query = {}) =>
    post(`team/${action}`, query, body).then(
      () => setRefusal(""),
      (error) => setRefusal(messageOf(error)),
    );
  /** @param {string} label @param {() => unknown} onClick */
  const link = (label, onClick) => <Button class="link" {...{ label, onClick }} />;
  return (
    <Dialog title="Accounts" class="wide team">
      <header class="buttons">
        <h2 class="grow">Accounts and assignments</h2>
        <Button
          class="button primary"
          label="Add an account"
          onClick={() => openDialog(<AccountForm />)}
        />
        <Button label="Close" onClick={closeDialog} />
      </header>
      <ErrorBanner message={failure || refusal} />
      {answer?.people.map(([name, role]) => (
        <section key={name} aria-label={name}>
          <div class="terms">
            <h3>{name}</h3>
            <Select
              label="Role"
              options={ROLES}
              value={role}
              onChange={(to) => manage("change", { name, role: to })}
            />
            {link("Assign work…", () => openDialog(<AssignForm name={name} />))}
            {link("Set a password…", () => openDialog(<AccountForm known={name} />))}
            {name !== me.value.name &&
              link("Remove…", () => openDialog(<RemoveForm name={name} />))}
          </div>
          {answer.assignments
            .filter(({ account }) => account === name)
            .map((work) => (
              <p key={work.id}>
                {describe(work)}:{" "}
                <span class="quiet">
                  {work.trouble ?? `${work.total - work.left} of ${work.total} reviewed`}
                </span>{" "}
                {link("Take back", () => manage("unassign", {}, { id: work.id }))}
              </p>
            ))}
        </section>
      ))}
    </Dialog>
  );
}

/** @param {string} action @param {object} body */
const manageAndReturn = (action, body) => post(`team/${action}`, {}, body).then(openTeam);

/** @param {{known?: string}} props */
function AccountForm({ known }) {
  const [name, setName] = useState(known ?? "");
  const [password, setPassword] = useState("");
  const [role, setRole] = useState("annotator");
  const submit = () =>
    known
      ? manageAndReturn("change", { name, password })
      : manageAndReturn("add", { name, password, role });
  return (
    <Form
      title={known ? `A new password for ${known}` : "Add an account"}
      verb={known ? "Set" : "Add"}
      submit={submit}
    >
      {!known && <Field label="Name" value={name} onChange={setName} />}
      <Field
        label="Password"
        isSecret
        hint="At least 8 characters"
        value={password}
        onChange={setPassword}
      />
      {!known && <Select label="Role" options={ROLES} value={role} onChange={setRole} />}
    </Form>
  );
}

/** @param {{name: string}} props */
function RemoveForm({ name }) {
  return (
    <Form title={`Remove ${name}`} verb="Remove" submit={() => manageAndReturn("remove", { name })}>
      <p>The account loses its access at once, and its assignments. Its edits stay.</p>
    </Form>
  );
}

/** @param {{name: string}} props */
function AssignForm({ name }) {
  const { open = [], closed = [] } = files.value ?? {};
  const names = [...open.map((file) => file.name), ...closed];
  const [file, setFile] = useState(currentFile.value?.name ?? names[0] ?? "");
  const [first, setFirst] = useState(ticked.value[0] ?? "");
  const [last, setLast] = useState(ticked.value.at(-1) ?? "");
  return (
    <Form
      title={`Assign work to ${name}`}
      verb="Assign"
      submit={() => manageAndReturn("assign", { name, file, first, last })}
    >
      <Select
        label="File"
        options={Object.fromEntries(names.map((key) => [key, key]))}
        value={file}
        onChange={setFile}
      />
      <Field label="From the IGT" hint="The first" value={first} onChange={setFirst} />
      <Field label="To the IGT" hint="The last" value={last} onChange={setLast} />
    </Form>
  );
}

export const openPassword = () => openDialog(<PasswordForm />);

function PasswordForm() {
  const [old, setOld] = useState("");
  const [fresh, setFresh] = useState("");
  async function submit() {
    await post("password", {}, { old, new: fresh });
    notice.value = { text: "Your password is changed, and you are signed out elsewhere." };
  }
  return (
    <Form title="Change my password" verb="Change" submit={submit}>
      <Field label="Present password" isSecret value={old} onChange={setOld} />
      <Field
        label="New password"
        isSecret
        hint="At least 8 characters"
        value={fresh}
        onChange={setFresh}
      />
    </Form>
  );
}
