// Checks papers and adds them up, in as many threads as there are.
import type { Election } from "./elections.ts";
import { demand, faultOf, type PaperFault, type PaperFaultCode } from "./faults.ts";
import { accelerate } from "./group/accelerate.ts";
import { type Cast, type Job, type Outcome, runJob } from "./jobs.ts";
import { chunksOf, listOf, nth, type Progress } from "./lists.ts";
import type { Element } from "./messages.ts";
import { readPaper } from "./papers.ts";
import { checkWeights, completeTally, type Tally, tallyOf } from "./tally.ts";
import type { Workers } from "./workers.ts";

export interface CountOptions {
  /** Without them the work is done in this thread. */
  workers?: Workers;
  onProgress?: Progress;
}

export interface CastPaper {
  paper: Uint8Array;
  voter: Uint8Array;
  weight: bigint;
}

/** Jobs of a few tenths of a second keep progress smooth and the threads evenly loaded. */
const CHECKS_PER_JOB = 4;
const SUMS_PER_JOB = 100;

/** Gives the page a turn before each job. A message does that without a timer, which a hidden tab would slow down. */
async function runHere(job: Job): Promise<Outcome> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  port1.close();
  return runJob(job);
}

async function runAll<Of extends Job>(jobs: Of[], workers?: Workers, onDone?: (job: Of) => void) {
  const outcomes: Outcome<Of>[] = [];
  const queue = jobs.entries();
  // Two jobs for each thread, so that none waits while this one is busy.
  const lanes = listOf(workers ? 2 * workers.size : 1, async () => {
    for (const [index, job] of queue) {
      outcomes[index] = (await (workers ? workers.run(job) : runHere(job))) as Outcome<Of>;
      onDone?.(job);
    }
  });
  await Promise.all(lanes);
  return outcomes;
}

export async function checkAll(
  election: Election,
  casts: readonly Cast[],
  { workers, onProgress }: CountOptions,
): Promise<(PaperFault | undefined)[]> {
  let done = 0;
  onProgress?.(done, casts.length);
  const jobs = chunksOf(casts, CHECKS_PER_JOB).map((check) => ({ election, check }));
  const outcomes = await runAll(jobs, workers, ({ check }) => {
    done += check.length;
    onProgress?.(done, casts.length);
  });
  return outcomes.flat();
}

export async function addAll(election: Election, singles: readonly Tally[], workers?: Workers): Promise<Tally> {
  const byWeight = singles.toSorted((a, b) => Number(a.weight - b.weight));
  const jobs = chunksOf(byWeight, SUMS_PER_JOB).map((add) => ({ election, add }));
  return completeTally(election.questions, await runAll(jobs, workers));
}

/**
 * Checks each paper and adds up the good ones. `faults` has an entry for each paper, in order. Give only each voter's
 * last paper. With a ranking every weight must be 1.
 */
export async function tallyPapers(
  election: Election,
  papers: readonly CastPaper[],
  options: CountOptions = {},
): Promise<{ faults: (PaperFault | undefined)[]; tally: Tally }> {
  const weights = papers.map(({ weight }) => weight);
  checkWeights(election, weights);
  // A view of a larger buffer would take all of it along to a worker.
  const casts = papers.map(({ paper, voter }) => ({ paper: new Uint8Array(paper), voter: new Uint8Array(voter) }));
  const [checked] = await Promise.all([checkAll(election, casts, options), accelerate()]);

  const credentials = new Set<Element>();
  const singles: Tally[] = [];
  function admit(index: number): void {
    const { ballot } = readPaper(election, nth(casts, index).paper);
    demand(!credentials.has(ballot.credential), "repeated-credential");
    credentials.add(ballot.credential);
    singles.push(tallyOf(ballot, nth(weights, index)));
  }
  const faults = checked.map((fault, index) => fault ?? faultOf<PaperFaultCode>(() => admit(index)));
  return { faults, tally: await addAll(election, singles, options.workers) };
}
