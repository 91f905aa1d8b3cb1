import * as v from "valibot";
import type { Address } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { makeTask, type WordedTask } from "../../inbox/task.ts";
import { anAddress, checkArguments } from "../../values/arguments.ts";
import { hasPassed } from "../../values/time.ts";
import { asTime, type Message } from "../../words/message.ts";
import { nextDraftStep, whyNotChair, whyNotVote } from "./actions.ts";
import { type Ballot, hearingIn } from "./ballot.ts";
import { say } from "./ballotTasks.words.ts";
import { findInContract, getBallots } from "./reads.ts";
import { getVoter, type VoterState } from "./votes.ts";

interface Need {
  kind: "vote" | "closeBallot" | "finishDraft";
  action: Message;
  due: number | undefined;
  ifIgnored: Message;
}

function toVote(ballot: Ballot, now: number): Need {
  const { threshold } = ballot;
  const due = ballot.rules.closesAt;
  if (due === undefined) return { kind: "vote", action: say("vote"), due, ifIgnored: say("noSayByChair") };
  const lateFrom = hearingIn(ballot)?.lateFrom;
  if (lateFrom !== undefined && lateFrom < due && !hasPassed(lateFrom, now)) {
    const ifIgnored = say("settledWithout", { time: asTime(lateFrom) });
    return { kind: "vote", action: say("verdict"), due: lateFrom, ifIgnored };
  }
  const time = asTime(due);
  return threshold?.chair === "jury"
    ? { kind: "vote", action: say("verdict"), due, ifIgnored: say("noVerdict", { time }) }
    : { kind: "vote", action: say("vote"), due, ifIgnored: say("noSayByTime", { time }) };
}

const toClose = ({ voteCount: voted, roll: { size } }: Ballot): Need => ({
  kind: "closeBallot",
  action: voted === size ? say("closeFull") : say("closeLater", { voted, size }),
  due: undefined,
  ifIgnored: say("neverResult"),
});

function toFinish(ballot: Ballot, now: number): Need {
  const due = hasPassed(ballot.rules.closesAt, now) ? undefined : ballot.rules.closesAt;
  const ifIgnored = due === undefined ? say("staysDraft") : say("staysDraftUntil", { time: asTime(due) });
  return { kind: "finishDraft", action: say(`draft.${nextDraftStep(ballot, now)}`), due, ifIgnored };
}

/** A task for each thing that only `account` can do, and without which a vote or a result is lost. */
export function tasksOf(ballot: Ballot, account: Address, voter: VoterState | undefined, now: number): WordedTask[] {
  const needs: Need[] = [];
  if (!voter?.voted && !whyNotVote(ballot, voter, now)) needs.push(toVote(ballot, now));
  if (!whyNotChair("close", ballot, account, now)) needs.push(toClose(ballot));
  if (!whyNotChair("amend", ballot, account, now)) needs.push(toFinish(ballot, now));
  const record = { kind: "ballot", id: ballot.id } as const;
  return needs.map((need) => makeTask({ record, ...need, key: `ballot:${ballot.id}:${need.kind}` }));
}

async function findVoter(hall: Hall, ballot: Ballot, account: Address): Promise<VoterState | undefined> {
  if (ballot.status !== "Open" || ballot.voteCount === ballot.roll.size) return undefined;
  // One ballot whose roll the node has pruned must not hide all the others.
  return getVoter(hall, { ballot, account }).catch((error: unknown) => {
    if (error instanceof GuildhallError && error.code === "HistoryMissing") return undefined;
    throw error;
  });
}

/** Whose tasks to find. */
export interface BallotTasksInput {
  account: Address;
  /** The chain's time. Left out, it is read. */
  now?: number | undefined;
}

/**
 * The ballots that `account` has yet to vote in, and those that wait for it as their chair.
 *
 * @example
 * for (const { action, due } of await getBallotTasks(hall, { account })) console.log(action, due);
 */
export async function getBallotTasks(hall: Hall, input: BallotTasksInput): Promise<WordedTask[]> {
  checkArguments(hall, input, { account: anAddress, now: v.optional(v.number()) });
  const now = input.now ?? (await getHead(hall)).time;
  return (await findTasksByBallot(hall, input.account, async () => now)).flatMap(({ tasks }) => tasks);
}

/** Each ballot that could wait for `account`, with its tasks. */
export async function findTasksByBallot(hall: Hall, account: Address, now: () => Promise<number>) {
  const ids = await Promise.all([
    findInContract(hall, { status: "Open" }),
    findInContract(hall, { status: "Draft", chair: account }),
  ]);
  return inParallel(await getBallots(hall, { ids: ids.flat() }), async (ballot) => ({
    ballot,
    tasks: tasksOf(ballot, account, await findVoter(hall, ballot, account), await now()),
  }));
}
