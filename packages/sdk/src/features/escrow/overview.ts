// What kind of deal an agreement is, and the one amount that sums it up.
import { type Agreement, otherParty, partOf } from "./agreement.ts";
import { amountInBrief, isWhole, whereMoneyIs } from "./money.ts";
import { isJob } from "./people.ts";
import { type AgreementRecord, isWager } from "./record.ts";

/** A job and a purchase have one payer. "stakes" is any deal but a wager in which both parties pay in. */
export type DealKind = "job" | "purchase" | "wager" | "stakes";

/** Which words suit an agreement: price and client, or stake and side. */
export function dealKind(agreement: Agreement, record: AgreementRecord | undefined): DealKind {
  if (agreement.buyer) return isJob(agreement) ? "job" : "purchase";
  return isWager(agreement, record) ? "wager" : "stakes";
}

/** The amount to show large, and what it is. */
export interface Headline {
  is: "price" | "held" | "atStake" | "disputed" | "paid" | "refunded" | "wasAtStake";
  amount: bigint;
  /** All that was paid in, where `amount` is only a part of it. */
  outOf: bigint | undefined;
}

/** A closed agreement has a headline only if it ever started, and its `record` tells where the money went. */
export function headlineOf(agreement: Agreement, record: AgreementRecord | undefined): Headline | undefined {
  const { status, buyer, pot } = agreement;
  const total = amountInBrief(agreement, record)?.total;
  if (total === undefined) return undefined;
  const headline = (is: Headline["is"], amount: bigint) => ({ is, amount, outOf: amount < total ? total : undefined });

  if (status === "Open") return headline(buyer ? "price" : "atStake", total);
  if (status === "Disputed") return headline("disputed", pot);
  if (status === "Active") return headline(dealKind(agreement, record) === "wager" ? "atStake" : "held", pot);
  if (!buyer) return headline("wasAtStake", total);
  if (!isWhole(agreement, record)) return undefined;

  const money = whereMoneyIs(agreement, record);
  const paid = partOf(money, otherParty(buyer));
  if (paid > 0n) return headline("paid", paid);
  return partOf(money, buyer) > 0n ? headline("refunded", partOf(money, buyer)) : undefined;
}
