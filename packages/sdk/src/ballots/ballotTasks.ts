import type { Address } from "viem";
import type { Hall } from "../chain/hall.ts";
import { inParallel } from "../chain/paging.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import type { Task } from "../tasks.ts";
import { isRollComplete, whyNotChair, whyNotVote } from "./actions.ts";
import type { Ballot } from "./ballot.ts";
import { findBallots, getBallots } from "./reads.ts";
import { getVoter } from "./votes.ts";

async function openAction(hall: Hall, ballot: Ballot, account: Address, now: number): Promise<string | undefined> {
  if (ballot.voteCount === ballot.roll.size) {
    return whyNotChair("close", ballot, account, now) ? undefined : "Close the voting: everyone has voted";
  }
  // One ballot whose roll the node has pruned must not hide all the others.
  const voter = await getVoter(hall, ballot, account).catch((error: unknown) => {
    if (error instanceof GuildhallError && error.code === "HistoryMissing") return undefined;
    throw error;
  });
  if (voter?.voted || whyNotVote(ballot, voter, now)) return undefined;
  return ballot.threshold?.chair === "jury" ? "Vote on the verdict" : "Cast your vote";
}

const draftAction = (ballot: Ballot) => (isRollComplete(ballot) ? "Open the voting" : "Publish the roll");

/** The ballots that `account` has yet to vote in, and those that wait for it as their chair. */
export async function getBallotTasks(hall: Hall, account: Address, now: number): Promise<Task[]> {
  const ids = await Promise.all([
    findBallots(hall, { status: "Open" }),
    findBallots(hall, { status: "Draft", chair: account }),
  ]);
  const tasks = await inParallel(await getBallots(hall, ids.flat()), async (ballot): Promise<Task[]> => {
    const isDraft = ballot.status === "Draft";
    const action = isDraft ? draftAction(ballot) : await openAction(hall, ballot, account, now);
    const due = isDraft ? undefined : ballot.rules.closesAt;
    return action ? [{ record: { kind: "ballot", id: ballot.id }, action, due }] : [];
  });
  return tasks.flat();
}
