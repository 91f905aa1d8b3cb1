import { ballotsAbi, juryAbi } from "@guildhall/abi";
import type { Address, ContractFunctionReturnType } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { explained } from "../../errors/explainError.ts";
import type { Dispute, Hearing } from "./hearing.ts";
import type { Jury } from "./jury.ts";

type BallotView = ContractFunctionReturnType<typeof ballotsAbi, "view", "getBallot">;

const ballotsOf = (hall: Hall) => ({ address: hall.config.contracts.ballots, abi: ballotsAbi }) as const;

/** The ballot in which a jury decides an agreement, once the case is open. A second one replaces the first. */
export async function getCaseBallotId(hall: Hall, jury: Jury, agreementId: bigint): Promise<bigint | undefined> {
  const call = { address: jury.address, abi: juryAbi, functionName: "ballotOf", args: [agreementId] } as const;
  return (await explained(readContract(hall.client, call))) || undefined;
}

/** A case's ballot as the contract has it. */
export const getCaseBallot = (hall: Hall, ballotId: bigint): Promise<BallotView> =>
  explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "getBallot", args: [ballotId] }));

/** From when a jury of the second edition no longer waits for all of its members. */
export function getLateFrom(hall: Hall, jury: Jury, agreementId: bigint): Promise<number> {
  const call = { address: jury.address, abi: juryAbi, functionName: "lateFrom", args: [agreementId] } as const;
  return explained(readContract(hall.client, call));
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

/**
 * The jurors who have not voted.
 *
 * @param jurors In the order of the roll, which is that of the jury's members.
 */
export async function getStillOut(hall: Hall, { id, voteCount }: BallotView, jurors: Address[]): Promise<Address[]> {
  if (voteCount === 0) return jurors;
  const voted = await inParallel([...jurors.keys()], (place) =>
    explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "hasVoted", args: [id, place] })),
  );
  return jurors.filter((_, place) => !voted[place]);
}
