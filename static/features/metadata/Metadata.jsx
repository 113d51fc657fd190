// Edit metadata of any shape. What is not touched, OLAC elements included, stays as it is written.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { formSubmitter } from "../../state/form-submitter.js";
import { Attributes, withChanges } from "../../widgets/Attributes.jsx";
import { Button } from "../../widgets/controls.jsx";
import { Form, openDialog } from "../../widgets/Dialog.jsx";
import "./metadata.css";

/** @import {Meta} from "../../server/types.js" */
/** @typedef {{igt?: null, tier?: string}} Owner */

/** @param {{name: string, metadata: Meta[], owner: Owner}} props */
export const openMetadata = (props) =>
  openDialog(<MetadataForm {...props} submit={formSubmitter(props.owner.igt)} />);

/** @param {string} tag @param {Meta["attributes"]} [attributes] @returns {Meta} */
const element = (tag, attributes = {}) => ({ tag, attributes, text: null, children: [] });

/** Without what was added and left blank. @param {Meta[]} metas @returns {Meta[]} */
const filled = (metas) =>
  metas
    .map((meta) => ({ ...meta, children: filled(meta.children) }))
    .filter(({ key, text, children, attributes }) => {
      const says = Object.values(attributes).some((value) => value !== "comment");
      return key !== undefined || text || children.length || says;
    });

/** @param {{name: string, metadata: Meta[], owner: Owner, submit: ReturnType<typeof formSubmitter>}} props */
function MetadataForm({ name, metadata, owner, submit }) {
  const [blocks, setBlocks] = useState(metadata.length ? metadata : [element("metadata")]);
  return (
    <Form
      title={`Metadata of ${name}`}
      verb="Apply"
      class="wide"
      submit={() => submit({ op: "set_metadata", ...owner, metadata: filled(blocks) })}
    >
      {blocks.map((block, at) => (
        <Children
          key={at}
          parent={block}
          fresh={element(block.tag.replace(/data$/, ""), { type: "comment" })}
          onChange={(changed) => setBlocks(blocks.with(at, changed))}
        />
      ))}
    </Form>
  );
}

/** @param {{parent: Meta, fresh: Meta, onChange: (parent: Meta) => void}} props */
function Children({ parent, fresh, onChange }) {
  /** @param {Meta[]} children */
  const set = (children) => onChange({ ...parent, children });
  const { children } = parent;
  return (
    <div class="elements">
      {children.map((child, at) => (
        <Entry
          key={child.key ?? `new ${at}`}
          meta={child}
          onChange={(changed) =>
            set(changed ? children.with(at, changed) : children.toSpliced(at, 1))
          }
        />
      ))}
      <Button
        class="link"
        label={fresh.attributes.type ? "+ Add an entry" : "+ Add an OLAC or other element"}
        onClick={() => set([...children, fresh])}
      />
    </div>
  );
}

/** @param {{meta: Meta, onChange: (meta: Meta | null) => void}} props */
function Entry({ meta, onChange }) {
  const isTop = /(^|:)meta$/.test(meta.tag);
  const hasText = Boolean(meta.text?.trim());
  const own = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => {
    if (meta.key === undefined) own.current?.querySelector("textarea")?.focus();
  }, []);
  return (
    <div class="element" ref={own}>
      <div class="buttons">
        {!isTop && (
          <input
            type="text"
            aria-label="Element"
            value={meta.tag}
            onInput={(event) => onChange({ ...meta, tag: event.currentTarget.value })}
          />
        )}
        {(hasText || !meta.children.length) && (
          <textarea
            class="grow"
            rows={1}
            dir="auto"
            aria-label={`Text of ${meta.attributes.type ?? meta.tag}`}
            placeholder="Text"
            value={meta.text ?? ""}
            onInput={(event) => onChange({ ...meta, text: event.currentTarget.value || null })}
          />
        )}
        <Button class="link" label="Remove" onClick={() => onChange(null)} />
      </div>
      <Attributes
        attributes={meta.attributes}
        onChange={(changes) =>
          onChange({ ...meta, attributes: withChanges(meta.attributes, changes) })
        }
      />
      {(meta.children.length > 0 || (isTop && !hasText)) && (
        <Children parent={meta} fresh={element("dc:description")} onChange={onChange} />
      )}
    </div>
  );
}
