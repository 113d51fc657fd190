// A headed part of the inspector.

/** @param {{title: string, id?: string, children: import("preact").ComponentChildren}} props */
export function Part({ title, id, children }) {
  return (
    <section>
      <h2>
        {title} {id && <span class="id">{id}</span>}
      </h2>
      {children}
    </section>
  );
}
