// Attributes as rows of name and value. A row reports its change on Enter or on being left.

import { useRef, useState } from "preact/hooks";
import { isComposing } from "./keys.js";

/** @typedef {Record<string, string | null>} Changes A null removes the attribute. */

/** @param {Record<string, string>} attributes @param {Changes} changes */
export function withChanges(attributes, changes) {
  const pairs = Object.entries({ ...attributes, ...changes });
  return Object.fromEntries(
    pairs.flatMap(([name, value]) => (value === null ? [] : [[name, value]])),
  );
}

/**
 * A field that keeps what is typed until it is committed, whatever `value` does meanwhile.
 * @param {{label: string, value: string, class?: string, hint?: string, onCommit: (text: string) => unknown, onDraft?: (text: string | null) => void}} props
 */
export function DraftField({ label, value, class: className, hint, onCommit, onDraft }) {
  const [draft, setDraft] = useState(/** @type {string | null} */ (null));
  const unsent = useRef(false);
  /** @param {string | null} text */
  function change(text) {
    unsent.current = text !== null;
    setDraft(text);
    onDraft?.(text);
  }
  /** @param {string} text */
  async function commit(text) {
    if (!unsent.current) return;
    unsent.current = false;
    // Text that was refused stays, to be corrected.
    const isRefused = text !== value && (await onCommit(text)) === null;
    if (!unsent.current && !isRefused) change(null);
  }
  return (
    <input
      type="text"
      class={className}
      dir="auto"
      aria-label={label}
      placeholder={hint}
      value={draft ?? value}
      spellcheck={false}
      autocomplete="off"
      autocapitalize="off"
      onInput={(event) => change(event.currentTarget.value)}
      onBlur={(event) => commit(event.currentTarget.value)}
      onKeyDown={(event) => {
        if (isComposing(event) || draft === null) return;
        if (event.key === "Enter") commit(event.currentTarget.value);
        else if (event.key === "Escape") change(null);
        else return;
        event.preventDefault();
      }}
    />
  );
}

/** @param {{attributes: Record<string, string>, onChange: (changes: Changes) => unknown}} props */
export function Attributes({ attributes, onChange }) {
  const [name, setName] = useState("");
  /** @param {string} value */
  async function add(value) {
    const result = name.trim() ? await onChange({ [name.trim()]: value }) : null;
    if (result !== null) setName("");
    return result;
  }
  return (
    <div class="attributes">
      {Object.entries(attributes).map(([key, value]) => (
        <div key={key}>
          <span class="quiet truncate" title={key}>
            {key}
          </span>
          <DraftField label={key} value={value} onCommit={(text) => onChange({ [key]: text })} />
          {key !== "id" && (
            <button
              type="button"
              class="quiet"
              aria-label={`Remove ${key}`}
              onClick={() => onChange({ [key]: null })}
            >
              ×
            </button>
          )}
        </div>
      ))}
      <div>
        <input
          type="text"
          aria-label="Name of a new attribute"
          placeholder="+ name"
          spellcheck={false}
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
        <DraftField label="Value of a new attribute" hint="value" value="" onCommit={add} />
      </div>
    </div>
  );
}
