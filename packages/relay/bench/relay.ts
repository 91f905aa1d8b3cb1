// `pnpm bench:relay [votes]`: that many voters post to a relay at the same moment, on a Hardhat node.
import assert from "node:assert/strict";
import { recount } from "@guildhall/sdk/ballots";
import { startChain } from "@guildhall/sdk/testing";
import { startLocalRelay } from "../src/index.ts";
import { holdElection, members, post, untilSent } from "../test/election.ts";

const count = Number(process.argv[2] ?? 1_000);
const chain = await startChain();
const voters = members(count);
const { sign, read } = await holdElection(chain, voters);
const votes = [];
for (const [place, voter] of voters.entries()) votes.push(await sign(voter, [1 + (place % 3)]));

const gasUsed: number[] = [];
const log = (line: string) => void gasUsed.push(Number(/for (\d+) gas/.exec(line)?.[1] ?? assert.fail(line)));
const relay = await startLocalRelay(chain.config, { gatherSeconds: 5, rate: count, log });
const start = performance.now();
const report = (what: string) => {
  const seconds = (performance.now() - start) / 1000;
  console.log(`${count} votes ${what} after ${seconds.toFixed(1)} s: ${Math.round(count / seconds)} a second`);
};

const replies = await Promise.all(votes.map((vote) => post(relay.url, vote)));
assert.deepEqual([...new Set(replies.map(({ status }) => status))], [202]);
report("accepted");
await untilSent(relay.url);
report("counted");

const counted = await recount(chain.hall, { ballot: await read() });
assert.deepEqual([counted.agrees, counted.votes.length], [true, count]);
const gas = gasUsed.reduce((sum, used) => sum + used, 0);
console.log(`None lost. ${gasUsed.length} transactions, ${Math.round(gas / count)} gas a vote.`);
await relay.stop();
await chain.stop();
