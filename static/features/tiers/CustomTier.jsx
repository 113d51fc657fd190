// Add a tier of any type, under any other.

import { useState } from "preact/hooks";
import { submit } from "../../state/outbox.js";
import { Field, Select } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";

/** @import {Igt} from "../../state/igt.js" */

const RELATIONS = {
  alignment: "Say something about its items",
  segmentation: "Are parts of its items",
  content: "Take their text from its items",
};

/** @param {Igt} igt */
export const openCustomTier = (igt) => openDialog(<CustomTier igt={igt} />);

/** @param {{igt: Igt}} props */
function CustomTier({ igt }) {
  const { tiers } = igt.view;
  const [type, setType] = useState("");
  const [parent, setParent] = useState(tiers.find(({ role }) => role === "words")?.key ?? "");
  const [relation, setRelation] = useState("alignment");
  const options = {
    "": "None",
    ...Object.fromEntries(tiers.map(({ key, label }) => [key, label])),
  };
  const add = () => submit({ op: "add_tier", type, parents: parent ? { [relation]: parent } : {} });
  return (
    <Form title="A tier of another type" verb="Add" submit={add}>
      <Field label="Type" hint="such as tone or lemma" value={type} onChange={setType} />
      <Select label="Under the tier" options={options} value={parent} onChange={setParent} />
      {parent && (
        <Select label="The new items" options={RELATIONS} value={relation} onChange={setRelation} />
      )}
    </Form>
  );
}
