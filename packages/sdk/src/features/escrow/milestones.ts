import { type Agreement, isFunded } from "./agreement.ts";
import type { AgreementEvent, AgreementRecord } from "./record.ts";
import type { Milestone } from "./terms.ts";

/** A milestone, and how far it is paid. */
export interface MilestoneProgress extends Milestone {
  /** From zero. Those of a top-up come after the earlier ones. */
  position: number;
  /** "delivered" while a request for it waits for an answer. */
  stage: "paid" | "delivered" | "toCome";
  /** How much of it the first party has released, or silence has paid. */
  paid: bigint;
  /** How much of it the waiting request asks for. */
  requested: bigint;
  /** For the first that is not paid in full, what releasing it would send now. Otherwise zero. */
  next: bigint;
}

export const least = (a: bigint, b: bigint) => (a < b ? a : b);

function paidToward({ first }: Agreement, event: AgreementEvent, before: AgreementEvent | undefined): bigint {
  if (event.kind === "Released") return event.by === first ? event.amount : 0n;
  if (event.kind !== "Closed") return 0n;
  if (event.reason === "Expired") return before?.kind === "RequestUnanswered" ? before.amount : 0n;
  return event.reason === "Released" && event.by === first ? event.toSecond : 0n;
}

/** Each payment goes to the milestones that there were at the time, so a later one is not paid by an earlier surplus. */
function withPayments(agreement: Agreement, { original, events }: AgreementRecord): (Milestone & { paid: bigint })[] {
  if (!original) return [];
  const unpaid = (milestone: Milestone) => ({ ...milestone, paid: 0n });
  const milestones = original.terms.milestones.map(unpaid);
  for (const [position, event] of events.entries()) {
    if (event.kind === "ToppedUp") milestones.push(...event.note.milestones.map(unpaid));
    let payment = paidToward(agreement, event, events[position - 1]);
    for (const milestone of milestones) {
      const part = least(payment, milestone.amount - milestone.paid);
      milestone.paid += part;
      payment -= part;
    }
  }
  return milestones;
}

/** The milestones of the terms and of every top-up. Payments and requests go to them in order. */
export function milestonesOf(agreement: Agreement, record: AgreementRecord): MilestoneProgress[] {
  // A record that lags behind could offer to pay the same milestone twice.
  const isCurrent = record.lastBlock === agreement.lastBlock && isFunded(agreement);
  let held = isCurrent ? agreement.firstStake : 0n;
  let asked = agreement.details?.request?.amount ?? 0n;
  let isNext = true;
  return withPayments(agreement, record).map((milestone, position) => {
    const payable = least(milestone.amount - milestone.paid, held);
    const requested = least(payable, asked);
    const next = isNext ? payable : 0n;
    held -= payable;
    asked -= requested;
    if (next > 0n) isNext = false;
    const waiting = requested > 0n && requested === payable ? "delivered" : "toCome";
    return { ...milestone, position, stage: milestone.paid === milestone.amount ? "paid" : waiting, requested, next };
  });
}
