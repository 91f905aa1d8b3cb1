import type { Address, Hex } from "viem";
import type { Asset } from "../../chain/asset.ts";
import { sameAddress } from "../../values/address.ts";
import { DAY, hasPassed } from "../../values/time.ts";
import type { Hearing, Jury, Seat } from "../jury/index.ts";

/** One of the two sides. In a purchase, see `Agreement.buyer`. */
export type Party = "first" | "second";
/** The part that an account has in an agreement. */
export type AgreementRole = Party | "arbitrator";
/** Open until every stake is in, and Active from then on. */
export type AgreementStatus = "Open" | "Active" | "Disputed" | "Closed";
/** Which action closed an agreement. */
export type ClosingReason = "Cancelled" | "Refunded" | "Released" | "Settled" | "Completed" | "Ruled" | "Expired";

/** What the parties agree to. Amounts are in the asset's base units, and times in seconds on the chain's clock. */
export interface Conditions {
  first: Address;
  second: Address;
  arbitrator: Address;
  asset: Asset;
  firstStake: bigint;
  secondStake: bigint;
  /** With none, either party can leave alone until there is a dispute. */
  deadline: number | undefined;
  /** The time from which stakes are refused. */
  payBy: number | undefined;
  /** The least time that the arbitrator gets after a dispute. */
  rulingDays: number;
  /** The arbitrator's part of the pot at a ruling, in hundredths of a percent. */
  feeBps: number;
  /** Whether an undisputed pot goes to the second party at the deadline. Otherwise the stakes go back. */
  paysSecondAtDeadline: boolean;
}

/** What each party gets, in base units. */
export interface Split {
  toFirst: bigint;
  toSecond: bigint;
}

/** The ratio in which a ruling divides what is left after the fee, such as 70 to 30. */
export interface Shares {
  first: bigint;
  second: bigint;
}

/** A split that one party proposes, and the other can accept before its expiry. */
export interface Offer extends Split {
  by: Party;
  expiry: number;
}

/** What an arbitrator has said about taking the role. It informs the parties, and binds nobody. */
export type ArbitratorAnswer = "accepted" | "declined";

/** The seller's request to be paid. */
export interface PaymentRequest {
  /** What is still unpaid of it. */
  amount: bigint;
  madeAt: number;
  /** From when anyone can pay it out. There is no such time without a review period. */
  dueAt: number | undefined;
}

/** A new deadline, a new arbitrator or both, which the other party can accept before its expiry. */
export interface ProposedChange {
  by: Party;
  deadline: number | undefined;
  arbitrator: Address | undefined;
  expiry: number;
}

/** The events of the contract's annex link only to each other. `annex` is zero if there are none. */
export interface LastBlocks {
  main: number;
  annex: number;
}

/** What only an agreement of the second edition has. */
export interface AgreementDetails {
  /** How long the buyer has to answer a request before silence pays it. Zero if it never does. */
  reviewDays: number;
  answer: ArbitratorAnswer | undefined;
  /** The deadline before a request or a refusal holds it open. Requests must come before it. */
  agreedDeadline: number | undefined;
  /** If the seller has extended the deadline alone, the one that a dispute would go back to. */
  jointDeadline: number | undefined;
  request: PaymentRequest | undefined;
  change: ProposedChange | undefined;
  /** Where each one's payouts go: their own address, unless they named another. */
  payees: Record<AgreementRole, Address>;
  /** Where each of its two chains of events ends. The agreement's `lastBlock` is the later one. */
  lastBlocks: LastBlocks;
}

/**
 * An agreement's state. The stakes are what releases have left of them, and a dispute, a request or a change may
 * have moved the deadline. Its words are read apart, with `getAgreementRecord`.
 */
export interface Agreement extends Conditions {
  id: bigint;
  status: AgreementStatus;
  reason: ClosingReason | undefined;
  creator: AgreementRole;
  /** While Open, the party whose stake is in. */
  depositor: Party | undefined;
  /** In a purchase, the only party with a stake. */
  buyer: Party | undefined;
  pot: bigint;
  offer: Offer | undefined;
  /** Payouts that failed, and wait to be withdrawn. */
  credits: { account: Address; amount: bigint }[];
  /** Set if the arbitrator is a jury. */
  jury: Jury | undefined;
  /** The jury's ballot, once the case is open. */
  ballotId: bigint | undefined;
  /**
   * While a dispute's ballot is open: the votes that count toward a verdict, and the jurors yet to vote. In the first
   * edition only those for the outcome that leads count, and in the second all that name a share.
   */
  juryVotes?: { leading: number; outstanding: number };
  /** The votes of a jury that goes by the median, while its case is open and after its verdict. See `countHearing`. */
  hearing?: Hearing;
  /** While that case is open, the jurors who have not voted. */
  stillOut?: Address[];
  /** Until it is closed, what each juror of such a jury has said about serving. `details.answer` sums it up. */
  seats?: Seat[];
  /** Names the agreement as it stands, so that a payment cannot land on another state than the one reviewed. */
  digest: Hex;
  lastBlock: number;
  /** Missing in an agreement of the first edition. */
  details?: AgreementDetails;
}

export const PARTIES = ["first", "second"] as const;

export const otherParty = (party: Party): Party => (party === "first" ? "second" : "first");

/** An account's role, if it has one. A juror has none: the jury is the arbitrator. */
export const roleIn = (agreed: Conditions, account: Address | undefined): AgreementRole | undefined =>
  ([...PARTIES, "arbitrator"] as const).find((role) => sameAddress(agreed[role], account));

/** Which party an account is, if either. */
export const partyIn = (agreed: Conditions, account: Address | undefined): Party | undefined =>
  PARTIES.find((party) => sameAddress(agreed[party], account));

export const stakeOf = (agreed: Conditions, party: Party): bigint => agreed[`${party}Stake`];

export const partOf = (split: Split, party: Party): bigint => (party === "first" ? split.toFirst : split.toSecond);

/** For conditions as they were at creation. A release can empty one of two stakes later. */
export function buyerIn({ firstStake, secondStake }: Conditions): Party | undefined {
  if (secondStake === 0n) return "first";
  return firstStake === 0n ? "second" : undefined;
}

export const isFunded = ({ status }: Agreement): boolean => status === "Active" || status === "Disputed";

export const hasPaidIn = (agreement: Agreement, party: Party): boolean =>
  isFunded(agreement) ? (agreement.buyer ?? party) === party : agreement.depositor === party;

/** What the pot holds of a party's stake. */
export const heldFor = (agreement: Agreement, party: Party): bigint =>
  isFunded(agreement) || agreement.depositor === party ? stakeOf(agreement, party) : 0n;

export const stakesBack = (agreement: Agreement): Split => ({
  toFirst: heldFor(agreement, "first"),
  toSecond: heldFor(agreement, "second"),
});

export const paysOutAtDeadline = (agreement: Agreement): boolean =>
  agreement.status === "Active" && agreement.paysSecondAtDeadline;

/** Who gets what at the deadline, leaving any request aside. */
export const heldAtDeadline = (agreement: Agreement): Split =>
  paysOutAtDeadline(agreement) ? { toFirst: 0n, toSecond: agreement.pot } : stakesBack(agreement);

/** What a request has earned by getting no answer in its review period, at the chain time `now`. */
export const amountDue = ({ details }: Agreement, now: number): bigint =>
  details?.request && hasPassed(details.request.dueAt, now) ? details.request.amount : 0n;

/** Who gets what once the deadline has passed. The deadline waits for a request's review, so that is due by then. */
export function deadlineSplit(agreement: Agreement): Split {
  const { toFirst, toSecond } = heldAtDeadline(agreement);
  const earned = toFirst === 0n ? 0n : amountDue(agreement, Number.POSITIVE_INFINITY);
  return { toFirst: toFirst - earned, toSecond: toSecond + earned };
}

/** Whether this account is paid something when the agreement is closed after its deadline. */
export function gainsAtDeadline(agreement: Agreement, account: Address | undefined): boolean {
  const party = partyIn(agreement, account);
  return party !== undefined && partOf(deadlineSplit(agreement), party) > 0n;
}

/** An account's failed payouts that wait to be withdrawn. */
export const creditIn = (agreement: Agreement, account: Address | undefined): bigint =>
  agreement.credits.find((credit) => sameAddress(credit.account, account))?.amount ?? 0n;

/** The members of its jury who vote and share the fee: all but the parties. */
export const jurorsOf = (agreed: Conditions & Pick<Agreement, "jury">): Address[] =>
  agreed.jury?.members.filter((member) => !partyIn(agreed, member)) ?? [];

/** Whether its jury belongs to the other edition's escrow, and so can never hear it. */
export const isJuryMisplaced = ({ jury, details }: Agreement): boolean => jury?.edition === (details ? 1 : 2);

/** Whether it has a jury that can reach no verdict, with the votes still out or in a second ballot. */
export function juryCannotRule(agreement: Agreement): boolean {
  const { hearing } = agreement;
  if (isJuryMisplaced(agreement)) return true;
  if (hearing && (hearing.isRuled || hearing.closesAt < hearing.deadline)) return false;
  const { leading, outstanding } = agreement.juryVotes ?? { leading: 0, outstanding: jurorsOf(agreement).length };
  return agreement.jury !== undefined && leading + outstanding < agreement.jury.threshold;
}

/** The offer that can still be accepted at the chain time `now`. */
export const liveOffer = (agreement: Agreement, now: number): Offer | undefined =>
  hasPassed(agreement.offer?.expiry, now) || amountDue(agreement, now) > 0n ? undefined : agreement.offer;

/** The fee for ruling on a pot, as the contract rounds it: down, to equal parts for those who share it. */
export const rulingFee = (pot: bigint, feeBps: number, judges = 1): bigint =>
  ((pot * BigInt(feeBps)) / (10_000n * BigInt(judges))) * BigInt(judges);

/** Whether a stake can still come in when the deadline is all but there. */
export const canPayInLate = ({ payBy, deadline }: Conditions): boolean =>
  payBy === undefined || (deadline !== undefined && deadline - payBy < DAY);
