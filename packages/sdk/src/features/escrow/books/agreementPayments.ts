import type { Hall } from "../../../chain/hall.ts";
import { aRecordOrId, checkArguments } from "../../../values/arguments.ts";
import { agreementFrom } from "../reads.ts";
import { type AgreementRecordQuery, type AgreementTimeline, getAgreementTimeline } from "../record.ts";
import { getFeeTakers } from "./feeTakers.ts";
import { type AgreementPayment, isPaidIn, paymentsIn } from "./payments.ts";

/** What `getAgreementPayments` gives. */
export interface AgreementPayments {
  timeline: AgreementTimeline;
  /** Oldest first. */
  payments: AgreementPayment[];
  /** A payout counts here once, whether or not it arrived at the first try. */
  totals: Record<"paidIn" | "toFirst" | "toSecond" | "fee", bigint>;
  /** False if the node no longer has all of them. */
  complete: boolean;
}

/**
 * Every payment into one agreement and out of it, as a receipt lists them.
 *
 * @example
 * const { payments, totals } = await getAgreementPayments(hall, { agreement: 7n });
 */
export async function getAgreementPayments(hall: Hall, query: AgreementRecordQuery): Promise<AgreementPayments> {
  checkArguments(hall, query, { agreement: aRecordOrId });
  const [agreement, timeline] = await Promise.all([
    agreementFrom(hall, query.agreement),
    getAgreementTimeline(hall, { agreement: query.agreement }),
  ]);
  const ruling = timeline.events.find((event) => event.kind === "Closed" && event.fee > 0n);
  const fees = ruling ? await getFeeTakers(hall, agreement, ruling.block) : { takers: [], complete: true };
  const payments = paymentsIn(agreement, timeline, fees.takers);

  const sum = (some: AgreementPayment[]) => some.reduce((total, { amount }) => total + amount, 0n);
  const payouts = payments.filter(({ kind }) => kind === "payment" || kind === "refund" || kind === "ruling");
  const totals = {
    paidIn: sum(payments.filter(isPaidIn)),
    toFirst: sum(payouts.filter(({ account }) => account === agreement.first)),
    toSecond: sum(payouts.filter(({ account }) => account === agreement.second)),
    fee: sum(payments.filter(({ kind }) => kind === "fee")),
  };
  return { timeline, payments, totals, complete: timeline.complete && fees.complete };
}
