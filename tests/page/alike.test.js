// Which earlier choice of roles a file gets.

import assert from "node:assert/strict";
import { test } from "node:test";
import { choiceFor, withChoice } from "../../static/features/import/alike.js";

/** @param {string} names */
const shape = (names, format = "toolbox") => ({ format, names: names.split(" ") });
const choices = [
  { ...shape("ref tx mb gw nt"), file: "a", roles: { gw: "glosses", nt: "ignore" } },
];

test("a file that lacks a rare marker gets the roles of the others", () => {
  assert.deepEqual(choiceFor(choices, shape("ref tx mb gw"))?.roles, { gw: "glosses" });
});

test("a file of another project or format gets none", () => {
  assert.equal(choiceFor(choices, shape("ref t m gw f")), undefined);
  assert.equal(choiceFor(choices, shape("ref tx mb gw nt", "csv")), undefined);
});

test("guessing afresh forgets only what it was about", () => {
  const later = withChoice(choices, { ...shape("ref tx mb gw"), file: "b", roles: {} });
  assert.deepEqual(choiceFor(later, shape("ref tx mb gw nt"))?.roles, { nt: "ignore" });
});
