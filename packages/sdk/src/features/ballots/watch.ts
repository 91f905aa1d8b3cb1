import { type Address, sliceHex } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import {
  type Followed,
  idIn,
  type StaleRecord,
  type WatchedRecord,
  type WatchRequest,
  type WatchSource,
  watchedAmong,
  watchedOnRoll,
} from "../../inbox/watchSource.ts";
import { getJury, getSeats } from "../jury/index.ts";
import { isMoot } from "./actions.ts";
import { type Ballot, ballotsOf, hearingIn } from "./ballot.ts";
import { tasksOf } from "./ballotTasks.ts";
import { selectorOf } from "./events.ts";
import { titleOf } from "./inbox.ts";
import { getRoll } from "./publishedRoll.ts";
import { findInContract, getBallots } from "./reads.ts";
import { getVoter } from "./votes.ts";
import { say } from "./watch.words.ts";

/** If only votes were cast, only those voters' tasks have changed. A juror's vote can end the case for all. */
function votersIn({ logs, byLogsAlone }: StaleRecord, ballot: Ballot): Address[] | undefined {
  const cast = selectorOf("VoteCast");
  const skipped = selectorOf("VoteSkipped");
  const areVotes = logs.every(({ topics: [selector] }) => selector === cast || selector === skipped);
  if (!byLogsAlone || !areVotes || ballot.threshold) return undefined;
  return logs.flatMap(({ topics: [, , voter] }) => (voter ? [sliceHex(voter, -20)] : []));
}

/** Anyone can seat anyone on a jury, and dispute a token of their own making before it. */
async function votersToAsk(hall: Hall, ballot: Ballot): Promise<Address[]> {
  if (hearingIn(ballot)?.asset.verified === false) {
    const seats = await getSeats(hall, { jury: ballot.chair });
    return seats.filter(({ answer }) => answer === "accepted").map(({ member }) => member);
  }
  const roll = await getRoll(hall, { ballot }).catch((error: unknown) => {
    if (error instanceof GuildhallError && error.code === "HistoryMissing") return [];
    throw error;
  });
  return roll.map(({ address }) => address);
}

/** A jury's ballot is over once its agreement is, with no event of its own. Its seats can decide who is told. */
async function followedBy(hall: Hall, { threshold, chair }: Ballot): Promise<Followed[]> {
  const escrow = threshold?.chair === "jury" && (await getJury(hall, { address: chair }))?.escrow;
  return escrow ? [{ address: escrow, id: threshold.agreementId }, { address: chair }] : [];
}

async function watch(hall: Hall, ballot: Ballot, stale: StaleRecord, { accounts, now }: WatchRequest) {
  const isOpen = ballot.status === "Open";
  if (!isOpen && ballot.status !== "Draft") return [];
  const justVoted = votersIn(stale, ballot);
  const voters = watchedOnRoll(
    accounts,
    justVoted ?? (isOpen && !isMoot(ballot) ? await votersToAsk(hall, ballot) : []),
  );
  const people = watchedAmong(accounts, [...voters, ballot.chair]);

  const isJury = ballot.threshold?.chair === "jury";
  const title = titleOf(hall, ballot);
  const onRoll = new Set(voters);
  const tasks = await inParallel(people, async (account) => {
    const isAsked = onRoll.has(account) || (justVoted && stale.waiting.some((task) => task.account === account));
    const voter = isAsked && isOpen ? await getVoter(hall, { ballot, account }) : undefined;
    return tasksOf(ballot, account, voter, now).map((task) => ({
      account,
      entry: { ...task, title },
      happened: say(`task.${task.kind}` as "task.vote", { by: isJury ? "jury" : "chair" }),
      from: isJury ? undefined : ballot.chair,
    }));
  });
  const follows = await followedBy(hall, ballot);
  const watched: WatchedRecord = {
    name: stale.name,
    tasks: tasks.flat(),
    only: justVoted && people,
    moments: [ballot.rules.closesAt, hearingIn(ballot)?.lateFrom],
    ...(follows.length > 0 && { follows }),
  };
  return [watched];
}

export const ballotWatch: WatchSource = {
  async survey(hall) {
    const ids = await Promise.all((["Open", "Draft"] as const).map((status) => findInContract(hall, { status })));
    return ids.flat().map(String);
  },

  recordIn: idIn,

  async read(hall, request) {
    const count = await explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "ballotCount" }));
    const records = request.records.filter(({ name }) => BigInt(name) <= count);
    const ballots = await getBallots(hall, { ids: records.map(({ name }) => BigInt(name)) });
    const found = await inParallel([...records.entries()], async ([place, stale]) =>
      ballots[place] ? watch(hall, ballots[place], stale, request) : [],
    );
    return found.flat();
  },
};
