import assert from "node:assert/strict";
import { test } from "node:test";
import { hexToBytes } from "@noble/hashes/utils.js";
import { castAll, electionOf, MOTION } from "../test/election.ts";
import { flipped, gTo } from "../test/forging.ts";
import { accelerate, makeWorkers, tallyPapers } from "./index.ts";
import { listOf } from "./lists.ts";
import { nodeWorkers } from "./node.ts";

await accelerate();
const election = electionOf({ publicKey: hexToBytes(gTo(1234n)) }, [MOTION]);
const votes = listOf(10, () => [[0, 1, 0]]);
const cast = castAll(election, votes, [2n, 3n, 2n]).map((entry, index) =>
  index === 6 ? { ...entry, paper: flipped(entry.paper, 40) } : entry,
);

test("threads give the same faults and tally as this one, and tell their progress", async (t) => {
  const workers = nodeWorkers(2);
  t.after(workers.close);
  const steps: number[] = [];
  const counted = await tallyPapers(election, cast, { workers, onProgress: (done, total) => steps.push(done / total) });

  assert.deepEqual(counted, await tallyPapers(election, cast));
  assert.deepEqual([counted.faults.findIndex(Boolean), counted.tally.papers, counted.tally.weight], [6, 9, 13n]);
  assert.deepEqual([steps.length, steps[0], steps.at(-1)], [4, 0, 1]);
});

test("a failure in a thread stops the count, and spoils no paper", async (t) => {
  const workers = nodeWorkers(1);
  t.after(workers.close);
  const broken = { ...election, questions: undefined as never };
  await assert.rejects(workers.run({ election: broken, check: cast }), /A worker failed: TypeError/);
});

test("closing the threads rejects a count that is under way", async () => {
  const workers = nodeWorkers(2);
  const counting = tallyPapers(election, cast, { workers });
  workers.close();
  await assert.rejects(counting, /closed/);
});

test("a thread that cannot be started rejects the count", async () => {
  const workers = makeWorkers(2, () => ({
    postMessage() {},
    terminate() {},
    addEventListener: (type, listener) => type === "error" && queueMicrotask(() => listener({})),
  }));
  await assert.rejects(tallyPapers(election, cast, { workers }), /could not be started/);
});
