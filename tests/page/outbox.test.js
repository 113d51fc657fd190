import "./browser.js";
import assert from "node:assert/strict";
import { afterEach, test } from "node:test";
import { setImmediate as settled } from "node:timers/promises";
import { online } from "../../static/server/live.js";
import { allSent, outbox, pendingText, send } from "../../static/state/outbox.js";
import { focusRequest } from "../../static/state/selection.js";
import { notice, questions } from "../../static/widgets/messages.js";

/** Requests wait here until a test answers them. */
const requests = [];
globalThis.fetch = (_url, { body }) =>
  new Promise((resolve, reject) => requests.push({ body: JSON.parse(body), resolve, reject }));

const DONE = {
  news: { file: { name: "a.xml", version: 1 }, rows: [] },
  report: { summary: "" },
  igt: null,
};

/** Answer the one request that is under way, and return its body. */
async function reply(status = 200, answer = DONE) {
  await settled();
  assert.equal(requests.length, 1);
  const { body, resolve } = requests.shift();
  resolve({ status, ok: status === 200, headers: new Headers(), json: async () => answer });
  await settled();
  return body;
}

async function choose(id) {
  await settled();
  questions.value[0].answer({ id });
  await settled();
}

function type(item, seen, text, more) {
  const command = { op: "set_text", igt: "i1", item, text, range: [0, 1] };
  return send({
    file: "a.xml",
    route: "command",
    body: { command, seen },
    slot: item,
    text,
    ...more,
  });
}

afterEach(() => assert.deepEqual([outbox.value, requests, questions.value], [[], [], []]));

test("changes go one at a time and in order, and a cell shows its last text meanwhile", async () => {
  type("g1", "", "dog");
  type("g2", "", "run");
  type("g1", "dog", "hound");
  assert.equal(pendingText("a.xml", "i1", "g1"), "hound");
  assert.equal(pendingText("a.xml", "i2", "g1"), undefined);
  const sent = [await reply(), await reply(), await reply()];
  assert.deepEqual(
    sent.map(({ command }) => command.text),
    ["dog", "run", "hound"],
  );
  assert.equal(new Set(sent.map(({ id }) => id)).size, 3);
  assert.equal(pendingText("a.xml", "i1", "g1"), undefined);
});

test("a change is in the tab's storage until the server has it", async () => {
  const stored = () =>
    JSON.parse(sessionStorage.getItem("xigtedit.outbox")).map(({ text }) => text);
  type("g1", "", "dog");
  assert.deepEqual(stored(), ["dog"]);
  await reply();
  assert.deepEqual(stored(), []);
});

test("a change that may not have arrived is sent again under the same id", async (t) => {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const result = type("g1", "", "dog");
  const lost = requests.shift();
  lost.reject(new TypeError("Failed to fetch"));
  await settled();
  assert.equal(online.value, false);
  t.mock.timers.tick(1000);
  assert.deepEqual(await reply(503, { message: "busy" }), lost.body);
  t.mock.timers.tick(1000);
  assert.deepEqual(await reply(), lost.body);
  assert.deepEqual(await result, DONE);
});

test("the answers to several questions add up", async () => {
  type("w1", "a", "a b");
  for (const id of ["split", "flag"]) {
    await reply(409, { message: "Which?", choices: [{ id, label: id }] });
    await choose(id);
  }
  assert.deepEqual((await reply()).command.choice, ["split", "flag"]);
});

test("keeping one's own text in a clash sends it in place of the other's", async () => {
  type("g1", "dog", "hound");
  await reply(409, { message: "Changed.", theirs: "cur" });
  assert.deepEqual(
    questions.value[0].choices.map(({ preview }) => preview[0]),
    ["hound", "cur"],
  );
  await choose("mine");
  const { seen, command } = await reply();
  assert.deepEqual([seen, command.text], ["cur", "hound"]);
});

test("refused text can go back into its cell, and whoever waits is told", async () => {
  const result = type("w1", "a", "b");
  const all = allSent();
  await reply(422, { message: "No." });
  await choose("edit");
  assert.deepEqual(focusRequest.value, { igt: "i1", slot: "w1", text: "b", caret: "end" });
  assert.deepEqual([await result, await all], [null, false]);
});

test("typing a cell anew withdraws its question, and replaces the text that the server has", async () => {
  type("w1", "a", "b");
  await reply(422, { message: "No." });
  type("w1", "b", "c");
  const all = allSent();
  const { seen, command } = await reply();
  assert.deepEqual([seen, command.text, command.range, await all], ["a", "c", undefined, true]);
});

test("a refused command is reported, and does not hold up the next", async () => {
  send({ file: "a.xml", route: "undo", body: {} });
  type("g1", "", "dog");
  await reply(422, { message: "there is nothing to undo" });
  assert.deepEqual(notice.value, { text: "There is nothing to undo.", isError: true });
  assert.equal((await reply()).command.text, "dog");
});

test("the answer to what a file's sentences are goes into the file, and the edit follows", async () => {
  type("m1", "tol", "ton", { respells: true }); // as the first release stored it
  const choices = [{ id: "transcription" }, { id: "segmented" }];
  assert.equal((await reply(409, { message: "What are they?", choices })).presume, true);
  await choose("transcription");
  assert.deepEqual((await reply()).command, { op: "set_sentence_kind", kind: "transcription" });
  const { command } = await reply();
  assert.deepEqual([command.text, command.choice], ["ton", undefined]);
});
