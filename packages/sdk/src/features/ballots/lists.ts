import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { readTitle } from "../../inbox/title.ts";
import type { ListedRecord, RecordLister } from "../../lists/listRecords.ts";
import { sameAddress } from "../../values/address.ts";
import type { Ballot, BallotStatus } from "./ballot.ts";
import { titleOf } from "./inbox.ts";
import { say } from "./lists.words.ts";
import { getMembership } from "./publishedRoll.ts";
import { findBallots, getBallots } from "./reads.ts";
import { medianVerdict } from "./result.ts";

const hasPartIn = async (hall: Hall, ballot: Ballot, account: Address) =>
  sameAddress(ballot.chair, account) || (await getMembership(hall, { ballot, account })) !== undefined;

async function describe(hall: Hall, ballot: Ballot): Promise<ListedRecord> {
  const { id, status, chair, rules, roll, voteCount } = ballot;
  const title = await readTitle(titleOf(hall, ballot));
  const turnout = { voters: roll.size, votes: voteCount };
  return {
    facts: { id, title, status, chair, method: rules.method, closesAt: rules.closesAt, ...turnout },
    summary: medianVerdict(ballot) ?? say("turnout", turnout),
  };
}

export const listed: RecordLister<BallotStatus> = {
  async list(hall, { account, status }) {
    const ballots = await getBallots(hall, { ids: await findBallots(hall, { status }) });
    const rows = await inParallel(ballots, async (ballot) =>
      !account || (await hasPartIn(hall, ballot, account)) ? describe(hall, ballot) : undefined,
    );
    return rows.filter((row) => row !== undefined);
  },
};
