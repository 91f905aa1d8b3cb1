// Makes papers in a thread of its own, where nothing is warmed up yet.
import { parentPort, workerData } from "node:worker_threads";
import { prefer } from "../src/group/accelerate.ts";
import { loadNative } from "../src/group/native.ts";
import { accelerate, type Election, makePaper } from "../src/index.ts";

export interface Order {
  election: Election;
  votes: { choices: number[][]; voter: Uint8Array }[];
  /** With libsodium, which a voter's page does not load. */
  fast: boolean;
}

export interface Made {
  papers: { paper: Uint8Array; voter: Uint8Array }[];
  milliseconds: number;
}

const { election, votes, fast } = workerData as Order;
if (fast) {
  prefer(loadNative);
  await accelerate();
}
const start = performance.now();
const papers = votes.map(({ choices, voter }) => ({ paper: makePaper(election, choices, voter), voter }));
parentPort?.postMessage({ papers, milliseconds: performance.now() - start } satisfies Made);
