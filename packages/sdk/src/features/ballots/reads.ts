import * as v from "valibot";
import { type Address, zeroAddress } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel, readPages } from "../../chain/paging.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { anAddress, aRecordOrId, checkArguments, idOf } from "../../values/arguments.ts";
import { BALLOT_STATUSES, type Ballot, type BallotStatus, type BallotView, ballotsOf, decodeBallot } from "./ballot.ts";
import { getThreshold } from "./juryChair.ts";

/** Ids searched, and ballots read, in one call. Both keep well under the gas that nodes allow a call. */
const SEARCH_SPAN = 1_000;
const BALLOTS_PER_CALL = 50;

const complete = async (hall: Hall, view: BallotView) => decodeBallot(view, await explained(getThreshold(hall, view)));

/** Names one ballot to read. */
export interface GetBallotInput {
  id: bigint;
}

/**
 * A ballot as it now stands.
 *
 * @example
 * const { status, tallies } = await getBallot(hall, { id: 7n });
 */
export async function getBallot(hall: Hall, input: GetBallotInput): Promise<Ballot> {
  checkArguments(hall, input, { id: aRecordOrId });
  const id = idOf(input.id);
  const request = readContract(hall.client, { ...ballotsOf(hall), functionName: "getBallot", args: [id] });
  return complete(hall, await explained(request));
}

/** The ballot as it was given, or else read by its id. */
export const ballotOf = async (hall: Hall, ballot: Ballot | bigint): Promise<Ballot> =>
  Object(ballot).rules ? (ballot as Ballot) : getBallot(hall, { id: idOf(ballot) });

/** Names several ballots to read. */
export interface GetBallotsInput {
  ids: readonly bigint[];
}

/**
 * Several ballots in the order asked for, fifty to a request.
 *
 * @example
 * const ballots = await getBallots(hall, { ids: [7n, 8n] });
 */
export async function getBallots(hall: Hall, input: GetBallotsInput): Promise<Ballot[]> {
  checkArguments(hall, input, { ids: v.array(aRecordOrId) });
  const ids = input.ids.map(idOf);
  const views = await readPages(0, ids.length, BALLOTS_PER_CALL, (from, count) => {
    const args = [ids.slice(from, from + count)] as const;
    return explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "getBallots", args }));
  });
  return inParallel(views, (view) => complete(hall, view));
}

/** What is left out matches every ballot. */
export interface BallotFilter {
  chair?: Address | undefined;
  status?: BallotStatus | undefined;
}

/**
 * The ids of every matching ballot, newest first.
 *
 * @example
 * const ids = await findBallots(hall, { status: "Open" });
 */
export async function findBallots(hall: Hall, input: BallotFilter = {}): Promise<bigint[]> {
  const statuses = BALLOT_STATUSES.filter((status) => status !== undefined);
  checkArguments(hall, input, { chair: v.nullish(anAddress), status: v.nullish(v.picklist(statuses)) });
  const { chair, status } = input;
  if (status !== "Open" && status !== "Closed") return findInContract(hall, { chair, status });

  const [open, closed] = await Promise.all([
    findInContract(hall, { chair, status: "Open" }),
    status === "Closed" ? findInContract(hall, { chair, status }) : [],
  ]);
  // The contract still calls a ballot Open whose median has decided.
  const matching = (await getBallots(hall, { ids: open })).filter((ballot) => ballot.status === status);
  return [...new Set([...closed, ...matching.map(({ id }) => id)])].sort((a, b) => Number(b - a));
}

/** As `findBallots`, by the status that the contract gives, for a caller that goes on to read the ballots. */
export async function findInContract(hall: Hall, { chair, status }: BallotFilter): Promise<bigint[]> {
  const total = Number(await explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "ballotCount" })));
  if (!chair && !status) return Array.from({ length: total }, (_, position) => BigInt(total - position));

  const ids = await readPages(1, total + 1, SEARCH_SPAN, (from, count) => {
    const args = [chair ?? zeroAddress, BALLOT_STATUSES.indexOf(status), BigInt(from), BigInt(count)] as const;
    return explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "findBallots", args }));
  });
  return ids.reverse();
}
