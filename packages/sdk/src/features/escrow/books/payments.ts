// An agreement's events, as the payments that they made.
import type { Address } from "viem";
import type { Occurrence } from "../../../chain/history.ts";
import { type Agreement, type ClosingReason, otherParty, PARTIES, type Party, partOf, partyIn } from "../agreement.ts";
import { milestonesOf } from "../milestones.ts";
import type { AgreementTimeline } from "../record.ts";
import type { Milestone } from "../terms.ts";
import type { FeeTaker } from "./feeTakers.ts";

/** The first two go into the escrow and the rest come out. A `credit` is a failed payout that arrives at last. */
export type PaymentKind = "paidIn" | "topUp" | "payment" | "refund" | "ruling" | "fee" | "credit";

/** Money that went into an agreement, or out of it. */
export interface AgreementPayment extends Occurrence {
  kind: PaymentKind;
  /** Who paid it in, or whose it became. */
  account: Address;
  /** Above zero, in base units. */
  amount: bigint;
  /** The address that received it, if not `account`. */
  paidTo: Address | undefined;
  /** The payout did not arrive. A `credit` follows once it has. */
  failed: boolean;
  /** The party who released it to `account`, or whose silence did. */
  releasedBy: Address | undefined;
  /** The milestones that it paid or added, each with its part. */
  milestones: Milestone[];
  /** In a ruling, all that the arbitrator or jury took before the rest was divided. */
  fee: bigint;
}

export const isPaidIn = ({ kind }: { kind: string }): boolean => kind === "paidIn" || kind === "topUp";

/** `holder` is whom the escrow was told to pay, if that is not `account`. */
type Move = Pick<AgreementPayment, "kind" | "account" | "amount"> & Partial<AgreementPayment> & { holder?: Address };

function kindOf({ buyer }: Agreement, party: Party, reason: ClosingReason): PaymentKind {
  if (reason === "Ruled" || reason === "Completed") return "ruling";
  if (buyer) return party === buyer ? "refund" : "payment";
  return reason === "Released" || reason === "Settled" ? "payment" : "refund";
}

/** How far one event moved each milestone. */
function milestonesPaid(agreement: Agreement, timeline: AgreementTimeline, position: number): Milestone[] {
  const upTo = (end: number) => milestonesOf(agreement, { ...timeline, events: timeline.events.slice(0, end) });
  const before = upTo(position);
  return upTo(position + 1)
    .map(({ name, paid }, index) => ({ name, amount: paid - (before[index]?.paid ?? 0n) }))
    .filter(({ amount }) => amount > 0n);
}

/** What an event paid in, or set out to pay, in the contract's order. */
function movesAt(agreement: Agreement, timeline: AgreementTimeline, position: number, takers: FeeTaker[]): Move[] {
  const [event, next] = timeline.events.slice(position, position + 2);
  const toParty = (party: Party, amount: bigint, reason: ClosingReason): Move => ({
    kind: kindOf(agreement, party, reason),
    account: agreement[party],
    amount,
    releasedBy: reason === "Released" ? agreement[otherParty(party)] : undefined,
    milestones: party === "second" ? milestonesPaid(agreement, timeline, position) : [],
  });
  switch (event?.kind) {
    case "Deposited": {
      const paid = { account: event.by, amount: event.amount };
      const isTopUp = next?.kind === "ToppedUp";
      return [isTopUp ? { ...paid, kind: "topUp", milestones: next.note.milestones } : { ...paid, kind: "paidIn" }];
    }
    case "Refunded":
      return [{ kind: "refund", account: event.by, amount: event.amount }];
    case "Released":
      return [toParty(otherParty(partyIn(agreement, event.by) ?? "first"), event.amount, "Released")];
    case "Closed": {
      const { reason, fee } = event;
      const parts = PARTIES.map((party) => ({ ...toParty(party, partOf(event, party), reason), fee }));
      const fees = takers.map(
        ({ account, payee }): Move => ({ kind: "fee", account, holder: payee, amount: fee / BigInt(takers.length) }),
      );
      return [...parts, ...fees].filter(({ amount }) => amount > 0n);
    }
    default:
      return [];
  }
}

/** One credit can gather several payouts, and a juror's fee can be another's credit. What was pruned is the holder's. */
function creditsFrom(failed: AgreementPayment[], holder: Address, amount: bigint): Move[] {
  const unexplained = failed.reduce((rest, payment) => rest - payment.amount, amount);
  const owed = [...failed, { account: holder, amount: unexplained, milestones: [], fee: 0n }];
  const credits = new Map<Address, Move & Pick<AgreementPayment, "milestones" | "fee">>();
  for (const { account, ...part } of owed.filter((part) => part.amount > 0n)) {
    const sum = credits.get(account) ?? { kind: "credit", account, amount: 0n, milestones: [], fee: 0n };
    const milestones = [...sum.milestones, ...part.milestones];
    credits.set(account, { ...sum, amount: sum.amount + part.amount, milestones, fee: sum.fee + part.fee });
  }
  return [...credits.values()];
}

/** Oldest first. */
export function paymentsIn(agreement: Agreement, timeline: AgreementTimeline, takers: FeeTaker[]): AgreementPayment[] {
  const payments: AgreementPayment[] = [];
  const payees = new Map<Address, Address>();
  const credited = new Map<Address, AgreementPayment[]>();
  // Nothing can come between a payout and the `Credited` that undoes it.
  let latest: { holder: Address; payment: AgreementPayment }[] = [];

  for (const [position, event] of timeline.events.entries()) {
    const { time, block, transaction } = event;
    const add = ({ holder: _, ...move }: Move, to: Address): AgreementPayment => {
      const paidTo = to === move.account ? undefined : to;
      const usual = { failed: false, releasedBy: undefined, milestones: [], fee: 0n };
      const payment = { ...usual, ...move, paidTo, time, block, transaction };
      payments.push(payment);
      return payment;
    };

    if (event.kind === "PayeeNamed") {
      payees.set(event.by, event.payee);
    } else if (event.kind === "Credited") {
      const undone = latest.find(
        ({ holder, payment }) => holder === event.by && payment.amount === event.amount && !payment.failed,
      );
      if (!undone) continue;
      undone.payment.failed = true;
      credited.set(event.by, [...(credited.get(event.by) ?? []), undone.payment]);
    } else if (event.kind === "CreditWithdrawn") {
      for (const move of creditsFrom(credited.get(event.by) ?? [], event.by, event.amount)) add(move, event.to);
      credited.delete(event.by);
    } else {
      latest = movesAt(agreement, timeline, position, takers).map((move) => {
        const holder = move.holder ?? move.account;
        return { holder, payment: add(move, isPaidIn(move) ? holder : (payees.get(holder) ?? holder)) };
      });
    }
  }
  return payments;
}
