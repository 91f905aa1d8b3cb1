// What can be done before an agreement's jury, besides opening its case.
import type { Address } from "viem";
import { sameAddress } from "../../../values/address.ts";
import { hasPassed } from "../../../values/time.ts";
import { countHearing, previewVerdict, type Seat } from "../../jury/index.ts";
import { type Agreement, deadlineSplit, jurorsOf, partOf, partyIn } from "../agreement.ts";

const isAmong = (accounts: readonly Address[], account: Address | undefined) =>
  accounts.some((one) => sameAddress(one, account));

/** A juror's seat, while an agreement before a jury of the second edition is not closed. */
export const seatIn = ({ seats }: Agreement, account: Address | undefined): Seat | undefined =>
  seats?.find(({ member }) => sameAddress(member, account));

/** Whether the case has no ballot, or only one that closed with too few votes before the deadline was put off. */
export function needsBallot({ ballotId, hearing }: Agreement, now: number): boolean {
  if (!hearing) return ballotId === undefined;
  return hasPassed(hearing.closesAt, now) && countHearing(hearing, now).lacking > 0;
}

/** Whether the jury's ballot waits for this account. In the first edition only the ballot tells if it has voted. */
export function awaitsVoteOf(agreement: Agreement, account: Address | undefined, now: number): boolean {
  const { status, ballotId, deadline, hearing, stillOut } = agreement;
  if (status !== "Disputed" || ballotId === undefined || hasPassed(deadline, now)) return false;
  return !hasPassed(hearing?.closesAt, now) && isAmong(stillOut ?? jurorsOf(agreement), account);
}

/** Whether `planSettleCase` works at the chain time `now`. It does for anyone, if it does at all. */
export const canSettleCase = ({ hearing }: Agreement, now: number): boolean =>
  hearing !== undefined && countHearing(hearing, now).canSettle;

/** What the votes cast would pay an account beyond what it gets with no verdict: a party's gain, or a juror's fee. */
export function gainBySettling(agreement: Agreement, account: Address | undefined): bigint {
  const { hearing, stillOut } = agreement;
  const median = hearing && countHearing(hearing, 0).median;
  if (!hearing || !stillOut || median === undefined) return 0n;
  const payout = previewVerdict(hearing, median, hearing.voteCount);
  const party = partyIn(agreement, account);
  if (party) return partOf(payout, party) - partOf(deadlineSplit(agreement), party);
  return isAmong(jurorsOf(agreement), account) && !isAmong(stillOut, account) ? payout.feeEach : 0n;
}
