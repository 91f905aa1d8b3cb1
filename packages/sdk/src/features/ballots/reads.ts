import { escrowAbi, juryAbi, juryFactoryAbi } from "@guildhall/abi";
import { type Address, zeroAddress } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { inParallel, readPages } from "../../chain/paging.ts";
import { explained } from "../../errors/explainError.ts";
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
  const { client, config } = hall;
  const factory = { address: config.contracts.juryFactory, abi: juryFactoryAbi } as const;
  if (!(await readContract(client, { ...factory, functionName: "isJury", args: [view.chair] }))) {
    return { weight, chair: "unknown" };
  }

  const jury = { address: view.chair, abi: juryAbi } as const;
  const agreementId = await readContract(client, { ...jury, functionName: "agreementOf", args: [view.id] });
  const escrow = { address: config.contracts.escrow, abi: escrowAbi } as const;
  const agreement = await readContract(client, { ...escrow, functionName: "getAgreement", args: [agreementId] });
  const { first, second } = agreement.conditions;
  const moot = agreement.status !== DISPUTED && view.winners.length === 0;
  return { weight, chair: "jury", agreementId, parties: [first, second], moot };
}

const complete = async (hall: Hall, view: BallotView) => decodeBallot(view, await explained(getThreshold(hall, view)));

export async function getBallot(hall: Hall, id: bigint): Promise<Ballot> {
  const request = readContract(hall.client, { ...ballotsOf(hall), functionName: "getBallot", args: [id] });
  return complete(hall, await explained(request));
}

export async function getBallots(hall: Hall, ids: readonly bigint[]): Promise<Ballot[]> {
  const views = await readPages(0, ids.length, BALLOTS_PER_CALL, (from, count) => {
    const args = [ids.slice(from, from + count)] as const;
    return explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "getBallots", args }));
  });
  return inParallel(views, (view) => complete(hall, view));
}

export interface BallotFilter {
  chair?: Address | undefined;
  status?: BallotStatus | undefined;
}

/**
 * The ids of every matching ballot, newest first.
 *
 * @example
 * const firstPage = await getBallots(hall, (await findBallots(hall, { status: "Open" })).slice(0, 20));
 */
export async function findBallots(hall: Hall, { chair, status }: BallotFilter = {}): Promise<bigint[]> {
  const total = Number(await explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "ballotCount" })));
  if (!chair && !status) return Array.from({ length: total }, (_, position) => BigInt(total - position));

  const ids = await readPages(1, total + 1, SEARCH_SPAN, (from, count) => {
    const args = [chair ?? zeroAddress, BALLOT_STATUSES.indexOf(status), BigInt(from), BigInt(count)] as const;
    return explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "findBallots", args }));
  });
  return ids.reverse();
}
