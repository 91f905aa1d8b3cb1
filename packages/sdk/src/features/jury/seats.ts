// What each member of a jury has said about serving on it, and about where their fees go.
import { juryAbi } from "@guildhall/abi";
import { type Address, zeroAddress } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { aRecordOrAddress, checkArguments } from "../../values/arguments.ts";
import { decidesByMedian, type Jury, juryFrom } from "./jury.ts";

/** Whether a member, or a jury as a whole, will serve. It informs the parties, and binds nobody. */
export type SeatAnswer = "accepted" | "declined";

/** One member's place on a jury. */
export interface Seat {
  member: Address;
  answer: SeatAnswer | undefined;
  /** Where their fees go, if they have named an address. */
  payee: Address | undefined;
}

const ANSWERS = [undefined, "accepted", "declined"] as const;

/** What `getSeats` takes. */
export interface SeatsQuery {
  jury: Jury | Address;
}

/**
 * A jury's seats, in the order of its members. A jury of the first edition, or an address that is no jury, has none.
 *
 * @example
 * const unanswered = (await getSeats(hall, { jury })).filter(({ answer }) => !answer);
 */
export async function getSeats(hall: Hall, query: SeatsQuery): Promise<Seat[]> {
  checkArguments(hall, query, { jury: aRecordOrAddress });
  const jury = await juryFrom(hall, query.jury);
  if (!jury || !decidesByMedian(jury)) return [];
  const call = { address: jury.address, abi: juryAbi, functionName: "seats" } as const;
  const seats = await explained(readContract(hall.client, call));
  return jury.members.map((member, place) => {
    const { answer = 0, payee = zeroAddress } = seats[place] ?? {};
    return { member, answer: ANSWERS[answer], payee: payee === zeroAddress ? undefined : payee };
  });
}

/**
 * A jury has accepted once enough members for a verdict have, and declined once too few are left for one.
 *
 * @param seats Without those of an agreement's parties, who have no vote in it.
 */
export function answerOf({ threshold }: Jury, seats: readonly Seat[]): SeatAnswer | undefined {
  const count = (given: SeatAnswer) => seats.filter(({ answer }) => answer === given).length;
  if (count("accepted") >= threshold) return "accepted";
  return count("declined") > 0 && seats.length - count("declined") < threshold ? "declined" : undefined;
}
