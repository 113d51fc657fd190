// Buttons and labelled fields.

/** @typedef {import("preact").ButtonHTMLAttributes<HTMLButtonElement>} ButtonAttributes */

/** @param {ButtonAttributes & {label?: string}} props */
export function Button({ label, children, ...attributes }) {
  return (
    <button type="button" class="button" {...attributes}>
      {label}
      {children}
    </button>
  );
}

/** One of a row of choices. @param {Parameters<typeof Button>[0] & {isOn?: boolean}} props */
export const Chip = ({ isOn, ...props }) => <Button class="chip" aria-pressed={isOn} {...props} />;

/** @param {{message?: string}} props */
export function ErrorBanner({ message }) {
  return message ? (
    <p class="banner error" role="alert">
      {message}
    </p>
  ) : null;
}

/** Several lines in a fixed-width font. @param {{label: string, rows: number, value: string, hint?: string, onChange: (value: string) => void}} props */
export function CodeField({ label, rows, value, hint, onChange }) {
  return (
    <textarea
      class="code"
      aria-label={label}
      rows={rows}
      wrap="off"
      spellcheck={false}
      placeholder={hint}
      value={value}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/**
 * A labelled text field, as linguists need it: nothing corrects what they type.
 * @param {{label: string, value: string, onChange: (value: string) => void, hint?: string, id?: string, isSecret?: boolean, onKeyDown?: (event: KeyboardEvent) => void}} props
 */
export function Field({ label, value, onChange, hint, id, isSecret, onKeyDown }) {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        id={id}
        type={/** @type {"text"} */ (isSecret ? "password" : "text")}
        dir="auto"
        value={value}
        placeholder={hint}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        onKeyDown={onKeyDown}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

/** @param {{label: string, options: Record<string, string>, value: string, onChange: (value: string) => void}} props */
export function Select({ label, options, value, onChange }) {
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {Object.entries(options).map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** @param {{label: string, checked: boolean, onChange: (checked: boolean) => void}} props */
export function Checkbox({ label, checked, onChange }) {
  return (
    <label class="checkbox">
      <input type="checkbox" checked={checked} onChange={() => onChange(!checked)} />
      {label}
    </label>
  );
}
