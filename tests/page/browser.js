// The few globals of a browser that the page's state needs in order to load. Import this first.

const stored = new Map();

Object.assign(globalThis, {
  window: globalThis,
  innerWidth: 1440,
  addEventListener() {},
  location: new URL("http://localhost/#file=a.xml&igt=i1"),
  history: Object.fromEntries(
    ["pushState", "replaceState"].map((name) => [
      name,
      (_state, _title, to) => {
        location.href = new URL(to, location);
      },
    ]),
  ),
});

for (const name of ["localStorage", "sessionStorage"]) {
  Object.defineProperty(globalThis, name, {
    value: {
      getItem: (key) => stored.get(`${name} ${key}`) ?? null,
      setItem: (key, text) => stored.set(`${name} ${key}`, text),
    },
  });
}
