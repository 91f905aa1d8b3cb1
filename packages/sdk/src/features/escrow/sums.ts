import type { Address } from "viem";
import type { Sum } from "../../inbox/source.ts";
import { hasPassed } from "../../values/time.ts";
import { type Agreement, amountDue, creditIn, deadlineSplit, heldFor, partOf, partyIn } from "./agreement.ts";

/** What of an agreement's money is an account's. A disputed pot, or a wager's, is owed to nobody yet. */
export function sumsIn(agreement: Agreement, account: Address, now: number): Sum[] {
  const { asset, status, buyer, pot, deadline, payBy } = agreement;
  const owed = (amount: bigint): Sum => ({ place: "owed", asset, amount });
  const credit = owed(creditIn(agreement, account));
  const party = partyIn(agreement, account);
  if (!party || status === "Closed") return [credit];

  const isOver = hasPassed(deadline, now) || (status === "Open" && hasPassed(payBy, now));
  if (isOver) return [credit, owed(partOf(deadlineSplit(agreement), party))];
  if (status === "Active" && buyer && buyer !== party) return [credit, owed(pot)];
  return [credit, { place: "locked", asset, amount: heldFor(agreement, party) - amountDue(agreement, now) }];
}
