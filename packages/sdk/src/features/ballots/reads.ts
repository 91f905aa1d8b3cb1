import { escrowAbi, juryAbi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, zeroAddress } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { inParallel, readPages } from "../../chain/paging.ts";
import { explained } from "../../errors/explainError.ts";
import { anAddress, aRecordOrId, checkArguments, idOf } from "../../values/arguments.ts";
import { getJury } from "../jury/index.ts";
import {
  BALLOT_STATUSES,
  type Ballot,
  type BallotStatus,
  type BallotView,
  ballotsOf,
  decodeBallot,
  type Threshold,
} from "./ballot.ts";

/** Ids searched, and ballots read, in one call. Both keep well under the gas that nodes allow a call. */
const SEARCH_SPAN = 1_000;
const BALLOTS_PER_CALL = 50;
/** `Status.Disputed` in the escrow contract. */
const DISPUTED = 3;

async function getThreshold(hall: Hall, view: BallotView): Promise<Threshold | undefined> {
  const weight = view.rules.threshold;
  if (weight === 0n) return undefined;
  const { client } = hall;
  const panel = await getJury(hall, { address: view.chair });
  if (!panel?.escrow) return { weight, chair: "unknown" };

  const jury = { address: view.chair, abi: juryAbi } as const;
  const agreementId = await readContract(client, { ...jury, functionName: "agreementOf", args: [view.id] });
  const escrow = { address: panel.escrow, abi: escrowAbi } as const;
  const agreement = await readContract(client, { ...escrow, functionName: "getAgreement", args: [agreementId] });
  const { first, second } = agreement.conditions;
  const moot = agreement.status !== DISPUTED && view.winners.length === 0;
  return { weight, chair: "jury", agreementId, parties: [first, second], moot };
}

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
  const total = Number(await explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "ballotCount" })));
  if (!chair && !status) return Array.from({ length: total }, (_, position) => BigInt(total - position));

  const ids = await readPages(1, total + 1, SEARCH_SPAN, (from, count) => {
    const args = [chair ?? zeroAddress, BALLOT_STATUSES.indexOf(status), BigInt(from), BigInt(count)] as const;
    return explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "findBallots", args }));
  });
  return ids.reverse();
}
