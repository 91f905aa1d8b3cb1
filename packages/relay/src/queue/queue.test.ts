import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DAY } from "@guildhall/sdk";
import { newFolder } from "../../test/folders.ts";
import { threadOf } from "../votes/parcel.ts";
import { votes } from "../votes/votes.ts";
import { Queue } from "./queue.ts";

// Written by the first release: a vote counted after its block was undone, one that failed, and one still waiting.
const FIXTURE = readFileSync(new URL("../../test/fixtures/queue-v1/queue.jsonl", import.meta.url), "utf8");
const CONFIG = { chain: { id: 31_337 }, contracts: { ballots: "0xA15BB66138824a1c7167f5E85b957d04Dd34E468" } };
const RELAY = "0x661E816C6106bC9a843b2992566297AF72fAC23A";
const VOTERS = [
  "0x3c4Aa6dE5170410bB467984f24e71172D0795649",
  "0xf3e8BB33Abf5deFDF4E28dd2637223b09Ab8Ad01",
  "0x5a196adBdA82cf97297147009B1e3C968b383126",
];
const VOTES = votes({ chairs: [], ballots: [], maxChanges: 0 });
const CLOSES_AT = 1_797_942_346;

function saved(text) {
  const folder = newFolder();
  const path = join(folder, "queue.jsonl");
  writeFileSync(path, text);
  return {
    read: () => readFileSync(path, "utf8"),
    async open({ config = CONFIG, account = RELAY, now = CLOSES_AT } = {}, use = async () => {}) {
      const queue = await Queue.open({ folder, config, account: { address: account }, kinds: [VOTES] }, now);
      await use(queue);
      await queue.close();
      return queue;
    },
  };
}

const summaryOf = (queue) =>
  VOTERS.flatMap((voter) => queue.thread(VOTES, threadOf(1n, voter))).map(({ parcel, outcome }) => [
    parcel.vote.choices,
    outcome ?? "waiting",
  ]);
const HELD = [
  [[1], "counted"],
  [[2], "AlreadyVoted"],
  [[], "waiting"],
];

test("a queue of format 1 opens with every vote as it was left", async () => {
  const file = saved(FIXTURE);
  const queue = await file.open();
  assert.deepEqual(summaryOf(queue), HELD);
  assert.deepEqual([queue.waiting.size, queue.sent.get(0).length, [...queue.mined.keys()]], [1, 2, [0]]);
  assert.equal(file.read(), FIXTURE);
});

test("with another key, the votes stand and the old key's transactions are forgotten", async () => {
  const queue = await saved(FIXTURE).open({ account: VOTERS[0] });
  assert.deepEqual([summaryOf(queue), queue.sent.size], [HELD, 0]);
});

test("a line that a crash cut short is dropped, and what is written next is whole", async () => {
  const file = saved(`${FIXTURE}{"type":"accepted","number":4,"se`);
  await file.open({}, (queue) => {
    const [{ parcel }] = queue.waiting;
    return queue.accept(VOTES, { ...parcel, vote: { ...parcel.vote, choices: [3] } }, () => undefined);
  });
  assert.deepEqual(summaryOf(await file.open()), [...HELD, [[3], "waiting"]]);
});

test("a week after the closing time, the votes are cleared", async () => {
  const file = saved(FIXTURE);
  assert.deepEqual(summaryOf(await file.open({ now: CLOSES_AT + 7 * DAY - 1 })), HELD);
  assert.deepEqual(summaryOf(await file.open({ now: CLOSES_AT + 7 * DAY })), []);
  assert.equal(file.read(), `${FIXTURE.split("\n")[0]}\n`);
});

const REFUSED = {
  "a newer format": [FIXTURE.replace('"guildhallRelay":1', '"guildhallRelay":2'), /newer Guildhall \(format 2/],
  "another chain's queue": [FIXTURE.replace("31337", "10"), /on chain 10\. Give this deployment a folder/],
  "a damaged line": [FIXTURE.replace('"choices":[2]', '"choices":"2"'), /Line 8 of .* is damaged/],
  "a transaction with a damaged fee": [FIXTURE.replace('"tip":"1000000000"', '"tip":"1e9"'), /Line 3 of .* is damaged/],
  "some other file": ["name,address\n", /Line 1 of .* is damaged/],
};

for (const [name, [text, message]] of Object.entries(REFUSED)) {
  test(`${name} is refused and left as it is`, async () => {
    const file = saved(text);
    await assert.rejects(file.open(), message);
    assert.equal(file.read(), text);
  });
}
