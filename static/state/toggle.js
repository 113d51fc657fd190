// Flip what a signal holds.

/** @param {{value: boolean}} flag */
export function toggle(flag) {
  flag.value = !flag.value;
}

/** Add an entry to a list, or take it out if it is there. @template T @param {{value: T[]}} list @param {T} entry */
export function toggleIn(list, entry) {
  const others = list.value.filter((other) => other !== entry);
  list.value = others.length < list.value.length ? others : [...others, entry];
}
