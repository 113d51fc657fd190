// A bar for long work, with a line that says how far it is.

/** Without a `share`, the end is not known. @param {{text: string, share?: number | null}} props */
export function Progress({ text, share }) {
  return (
    <p class="working">
      <progress aria-label="Progress" {...(typeof share === "number" && { value: share })} />
      <span class="quiet">{text}</span>
    </p>
  );
}
