// `pnpm bench:secret [COUNT…]`: makes the five-question paper, and checks 1,000 and 10,000 different ones on every core.
import assert from "node:assert/strict";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { accelerate, type CastPaper, makeShare, openTally, paperSize, tallyPapers } from "../src/index.ts";
import { listOf } from "../src/lists.ts";
import { nodeWorkers } from "../src/node.ts";
import { electionOf, holdCeremony, MOTION, secretOf, voterOf } from "../test/election.ts";
import type { Made, Order } from "./voter.ts";

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1_000, 10_000];
const cores = availableParallelism();

await accelerate();
const { key } = holdCeremony(3, 2);
const election = electionOf(key, [
  ...listOf(4, () => MOTION),
  { kind: "marks", text: "Board", answers: [..."ABCDEFG"], min: 0, max: 3, blank: true },
]);

const choicesOf = (voter: number) => [
  ...listOf(4, (motion) => listOf(3, (answer) => Number((voter + motion) % 4 === answer))),
  [0, ...listOf(7, (answer) => Number((voter + answer) % 7 < 3))],
];

async function make(voters: number[], fast: boolean): Promise<Made> {
  const votes = voters.map((voter) => ({ choices: choicesOf(voter), voter: voterOf(voter) }));
  const workerData: Order = { election, votes, fast };
  const [made] = await once(new Worker(new URL("./voter.ts", import.meta.url), { workerData }), "message");
  return made;
}

async function check(cast: CastPaper[], native: boolean): Promise<void> {
  const count = cast.length;
  const workers = nodeWorkers(cores, { native });
  const cpu = process.cpuUsage();
  const start = performance.now();
  const { faults, tally } = await tallyPapers(election, cast, { workers });
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpu);
  workers.close();

  assert.ok(!faults.some(Boolean));
  const shares = [0, 1].map((seat) => ({ seat, share: makeShare(election, key, seat, secretOf(seat), tally) }));
  const votes = listOf(count, choicesOf);
  const expected = choicesOf(0).map((row, question) =>
    row.map((_, choice) => BigInt(votes.filter((vote) => vote[question]?.[choice]).length)),
  );
  assert.deepEqual(openTally(election, key, tally, shares), expected);
  const each = ((user + system) / 1000 / count).toFixed(1);
  const memory = Math.round(process.resourceUsage().maxRSS / 1024);
  const library = native ? "as the command does" : "in WebAssembly as a browser does";
  console.log(
    `Checking ${count} papers on ${cores} cores, ${library}: ${seconds.toFixed(1)} s, ${each} ms of CPU each (${memory} MB at most so far)`,
  );
}

const cold: number[] = [];
while (cold.length < 5) cold.push((await make([0], false)).milliseconds);
const median = Math.round(cold.sort((a, b) => a - b)[2] ?? 0);
console.log(`Making one paper of ${paperSize(election.questions)} bytes in a new thread: ${median} ms (median of 5)`);

const cast: CastPaper[] = [];
for (const count of counts.sort((a, b) => a - b)) {
  const missing = listOf(count - cast.length, (index) => cast.length + index);
  const parts = listOf(cores, (core) => missing.filter((voter) => voter % cores === core));
  for (const { papers } of await Promise.all(parts.map((voters) => make(voters, true)))) {
    for (const paper of papers) cast.push({ ...paper, weight: 1n });
  }

  await check(cast, true);
  // Time grows in step with the papers, so the slower library is measured once.
  if (count === counts[0]) await check(cast, false);
}
