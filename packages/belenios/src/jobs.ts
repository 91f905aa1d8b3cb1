// The work that can be given to another thread.
import { type Ballot, checkBallot } from "./ballots.ts";
import type { Election } from "./elections.ts";
import { faultOf, type PaperFault, type PaperFaultCode } from "./faults.ts";
import { accelerate } from "./group/accelerate.ts";
import { checkPaper } from "./papers.ts";
import { type Tally, weigh } from "./tally.ts";

/** A paper with its voter, or an archive's ballot. */
export type Cast = { paper: Uint8Array; voter: Uint8Array } | { ballot: Ballot };

export type Job = { election: Election } & ({ check: Cast[] } | { add: Tally[] });
export type Outcome<Of extends Job = Job> = Of extends { add: Tally[] } ? Tally : (PaperFault | undefined)[];

export async function runJob(job: Job): Promise<Outcome> {
  await accelerate();
  const { election } = job;
  if ("add" in job) return weigh(election.questions, job.add);
  return job.check.map((cast) =>
    faultOf<PaperFaultCode>(() =>
      "ballot" in cast ? checkBallot(election, cast.ballot) : checkPaper(election, cast.paper, cast.voter),
    ),
  );
}
