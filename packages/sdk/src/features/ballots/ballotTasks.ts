import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import type { Task } from "../../inbox/task.ts";
import { hasPassed } from "../../values/time.ts";
import { isoTime } from "../../words/figures.ts";
import { isRollComplete, whyNotChair, whyNotVote } from "./actions.ts";
import type { Ballot } from "./ballot.ts";
import { findBallots, getBallots } from "./reads.ts";
import { getVoter, type VoterStanding } from "./votes.ts";

type Need = Required<Pick<Task, "kind" | "action" | "due" | "ifIgnored">>;

function toVote({ rules, threshold }: Ballot): Need {
  const due = rules.closesAt;
  const closing =
    due === undefined ? "The chair can close the voting at any moment" : `Voting closes at ${isoTime(due)}`;
  if (threshold?.chair === "jury") {
    const ifIgnored = `${closing}, or with a verdict that you had no say in. With no verdict by then, the stakes go back and the jury earns no fee.`;
    return { kind: "vote", action: "Vote on the verdict", due, ifIgnored };
  }
  return { kind: "vote", action: "Cast your vote", due, ifIgnored: `${closing}, and you will have had no say.` };
}

const toClose = ({ voteCount, roll }: Ballot): Need => ({
  kind: "closeBallot",
  action:
    voteCount === roll.size
      ? "Close the voting: everyone has voted"
      : `Close the voting when it is time: ${voteCount.toLocaleString("en")} of ${roll.size.toLocaleString("en")} voted`,
  due: undefined,
  ifIgnored: "There is never a result, since only you can close the voting.",
});

function nextStepOfDraft(ballot: Ballot, now: number): string {
  if (hasPassed(ballot.rules.closesAt, now)) return "Correct the draft: its closing time has passed";
  if (!isRollComplete(ballot)) return "Publish the roll";
  return whyNotChair("open", ballot, ballot.chair, now)
    ? "Correct the draft: its quorum is too high"
    : "Open the voting";
}

function toFinish(ballot: Ballot, now: number): Need {
  const due = hasPassed(ballot.rules.closesAt, now) ? undefined : ballot.rules.closesAt;
  const tooLate = due === undefined ? "" : ` From ${isoTime(due)} it cannot open without a new closing time.`;
  const ifIgnored = `It stays a draft, and nobody can vote.${tooLate}`;
  return { kind: "finishDraft", action: nextStepOfDraft(ballot, now), due, ifIgnored };
}

/** A task for each thing that only `account` can do, and without which a vote or a result is lost. */
function tasksOf(ballot: Ballot, account: Address, voter: VoterStanding | undefined, now: number): Task[] {
  const needs: Need[] = [];
  if (!voter?.voted && !whyNotVote(ballot, voter, now)) needs.push(toVote(ballot));
  if (!whyNotChair("close", ballot, account, now)) needs.push(toClose(ballot));
  if (!whyNotChair("amend", ballot, account, now)) needs.push(toFinish(ballot, now));
  const record = { kind: "ballot", id: ballot.id } as const;
  return needs.map((need) => ({ record, ...need, key: `ballot:${ballot.id}:${need.kind}` }));
}

async function findVoter(hall: Hall, ballot: Ballot, account: Address): Promise<VoterStanding | undefined> {
  if (ballot.status !== "Open" || ballot.voteCount === ballot.roll.size) return undefined;
  // One ballot whose roll the node has pruned must not hide all the others.
  return getVoter(hall, ballot, account).catch((error: unknown) => {
    if (error instanceof GuildhallError && error.code === "HistoryMissing") return undefined;
    throw error;
  });
}

/** The ballots that `account` has yet to vote in, and those that wait for it as their chair. */
export async function getBallotTasks(hall: Hall, account: Address, now: number): Promise<Task[]> {
  const ids = await Promise.all([
    findBallots(hall, { status: "Open" }),
    findBallots(hall, { status: "Draft", chair: account }),
  ]);
  const tasks = await inParallel(await getBallots(hall, ids.flat()), async (ballot) =>
    tasksOf(ballot, account, await findVoter(hall, ballot, account), now),
  );
  return tasks.flat();
}
