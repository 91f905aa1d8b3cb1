import { ballotsAbi, juryAbi } from "@guildhall/abi";
import * as v from "valibot";
import type { Address, ContractFunctionReturnType } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { anAddress, aRecordOrAddress, aRecordOrId, checkArguments, idOf } from "../../values/arguments.ts";
import type { Dispute, Hearing } from "./hearing.ts";
import { decidesByMedian, type Jury, juryFrom } from "./jury.ts";

type BallotView = ContractFunctionReturnType<typeof ballotsAbi, "view", "getBallot">;

const ballotsOf = (hall: Hall) => ({ address: hall.config.contracts.ballots, abi: ballotsAbi }) as const;

/** What `getCase` takes. */
export interface CaseQuery {
  jury: Jury | Address;
  agreement: { id: bigint } | bigint;
}

/** A jury's case on one agreement. */
export interface Case {
  /** Once the case is open. A second ballot replaces the first. */
  ballotId: bigint | undefined;
  /** From when a jury of the second edition no longer waits for all of its members. Otherwise zero. */
  lateFrom: number;
}

/**
 * The ballot in which a jury decides an agreement. An address that is no jury has none.
 *
 * @example
 * const { ballotId } = await getCase(hall, { jury, agreement: 7n });
 */
export async function getCase(hall: Hall, query: CaseQuery): Promise<Case> {
  checkArguments(hall, query, { jury: aRecordOrAddress, agreement: aRecordOrId });
  const jury = await juryFrom(hall, query.jury);
  if (!jury) return { ballotId: undefined, lateFrom: 0 };
  const call = { address: jury.address, abi: juryAbi, args: [idOf(query.agreement)] } as const;
  const [ballotId, lateFrom] = await Promise.all([
    explained(readContract(hall.client, { ...call, functionName: "ballotOf" })),
    decidesByMedian(jury) ? explained(readContract(hall.client, { ...call, functionName: "lateFrom" })) : 0,
  ]);
  return { ballotId: ballotId || undefined, lateFrom };
}

/** A dispute, with what its ballot has counted. */
export const hearingOf = (
  dispute: Dispute & Pick<Hearing, "lateFrom" | "isRuled">,
  { rules, roll, voteCount, tallies }: BallotView,
): Hearing => ({
  ...dispute,
  threshold: Number(rules.threshold),
  jurors: roll.size,
  voteCount,
  tallies: tallies.slice(1).map(Number),
  closesAt: rules.closesAt,
});

/** What `getCaseVotes` takes. */
export interface CaseVotesQuery {
  ballot: { id: bigint } | bigint;
  /** In the order of the roll, which is that of the jury's members. Without them, nobody is named as still out. */
  jurors?: Address[] | undefined;
}

/** A case's ballot as the contract has it, and the jurors who have not voted. */
export interface CaseVotes {
  view: BallotView;
  stillOut: Address[];
}

/**
 * The votes in a case, without its ballot's words.
 *
 * @example
 * const { stillOut } = await getCaseVotes(hall, { ballot: 3n, jurors: jurorsOf(agreement) });
 */
export async function getCaseVotes(hall: Hall, query: CaseVotesQuery): Promise<CaseVotes> {
  checkArguments(hall, query, { ballot: aRecordOrId, jurors: v.optional(v.array(anAddress)) });
  const { jurors = [] } = query;
  const id = idOf(query.ballot);
  const view = await explained(
    readContract(hall.client, { ...ballotsOf(hall), functionName: "getBallot", args: [id] }),
  );
  if (view.voteCount === 0) return { view, stillOut: jurors };
  const voted = await inParallel([...jurors.keys()], (place) =>
    explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "hasVoted", args: [id, place] })),
  );
  return { view, stillOut: jurors.filter((_, place) => !voted[place]) };
}
