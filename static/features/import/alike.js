// Find the roles that the user set for an earlier file of the same shape.

/**
 * @typedef {{format: string, names: string[]}} Shape a file's format, and its tiers, markers or columns
 * @typedef {Shape & {file: string, roles: Record<string, string>}} Choice
 */

const MOST_KEPT = 30;

/** Files of one project differ in a rare marker or two. @param {Shape} one @param {Shape} other */
function areAlike(one, other) {
  const shared = one.names.filter((name) => other.names.includes(name)).length;
  const all = one.names.length + other.names.length - shared;
  return one.format === other.format && shared > 0 && 3 * shared >= 2 * all;
}

/** With only the roles that apply. @param {Choice[]} choices the latest first @param {Shape} shape */
export function choiceFor(choices, shape) {
  const found = choices.find((choice) => areAlike(choice, shape));
  const roles = Object.entries(found?.roles ?? {}).filter(([name]) => shape.names.includes(name));
  return found && roles.length ? { ...found, roles: Object.fromEntries(roles) } : undefined;
}

/** It replaces those for files like it, but for what they say of parts that it lacks. @param {Choice[]} choices @param {Choice} choice */
export function withChoice(choices, choice) {
  const earlier = choices.find((other) => areAlike(other, choice));
  const absent = Object.entries(earlier?.roles ?? {}).filter(
    ([name]) => !choice.names.includes(name),
  );
  const roles = { ...Object.fromEntries(absent), ...choice.roles };
  const others = choices.filter((other) => !areAlike(other, choice));
  return [...(Object.keys(roles).length ? [{ ...choice, roles }] : []), ...others].slice(
    0,
    MOST_KEPT,
  );
}
