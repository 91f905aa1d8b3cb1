import { escrowAbi } from "@guildhall/abi";
import { type Address, parseEventLogs } from "viem";
import type { Hall } from "../../chain/hall.ts";
import {
  followHistory,
  gatherLogs,
  type History,
  type MinedLog,
  type Occurrence,
  topicOf,
  withTimes,
} from "../../chain/history.ts";
import { cleanLine } from "../../words/clean.ts";
import { type Agreement, type ClosingReason, isFunded, type Split } from "./agreement.ts";
import { known, REASONS, ROLES } from "./contract.ts";
import { type Evidence, openEvidence } from "./evidence.ts";
import { getView } from "./reads.ts";
import { type AgreementTerms, type Milestone, openTerms } from "./terms.ts";

/** `by` is the account that acted, except in `Credited`, where it is the one that could not be paid. */
export type AgreementEvent = {
  by: Address;
  /** Those whom this event's payouts did not reach. A `Credited` event follows for each. */
  unpaid?: Address[];
} & (
  | { kind: "Created" | "OfferWithdrawn" }
  | { kind: "Deposited" | "Refunded" | "Released" | "Credited"; amount: bigint }
  | ({ kind: "Offered"; expiry: number } & Split)
  | { kind: "Disputed"; deadline: number }
  | { kind: "EvidenceSubmitted"; evidence: Evidence }
  | ({ kind: "Closed"; reason: ClosingReason; fee: bigint } & Split)
  | { kind: "CreditWithdrawn"; to: Address; amount: bigint }
);

/** An agreement's words and history. `original` is missing if the node has pruned its creation. */
export interface AgreementRecord<Event = AgreementEvent> extends History<Event> {
  original: { title: string; terms: AgreementTerms; firstStake: bigint; secondStake: bigint } | undefined;
  /** It tells of the same state as an `Agreement` with the same `lastBlock`. */
  lastBlock: number;
}

const decode = (logs: MinedLog[]) => parseEventLogs({ abi: escrowAbi, logs });
type Logged = ReturnType<typeof decode>[number];

function eventOf({ eventName: kind, args }: Logged, creator: Address): AgreementEvent {
  switch (kind) {
    case "AgreementCreated":
      return { kind: "Created", by: creator };
    case "Deposited":
    case "Refunded":
      return { kind, by: args.party, amount: args.amount };
    case "Released":
      return { kind, by: args.by, amount: args.amount };
    case "Offered":
      return { kind, by: args.by, toFirst: args.toFirst, toSecond: args.toSecond, expiry: args.expiry };
    case "OfferWithdrawn":
      return { kind, by: args.by };
    case "Disputed":
      return { kind, by: args.by, deadline: args.deadline };
    case "EvidenceSubmitted":
      return { kind, by: args.by, evidence: openEvidence(args.evidence) };
    case "Closed": {
      const { by, toFirst, toSecond, fee } = args;
      return { kind, by, reason: known(REASONS, args.reason), toFirst, toSecond, fee };
    }
    case "Credited":
      return { kind, by: args.account, amount: args.amount };
    case "CreditWithdrawn":
      return { kind, by: args.account, to: args.to, amount: args.amount };
  }
}

/** Nothing can come between a payout and its credits, since the contract refuses re-entry. */
function withUnpaid<Event extends AgreementEvent>(events: Event[]): Event[] {
  let payout: Event | undefined;
  for (const event of events) {
    if (event.kind !== "Credited") payout = event;
    else if (payout) payout.unpaid = [...(payout.unpaid ?? []), event.by];
  }
  return events;
}

async function getLogged(hall: Hall, id: bigint, lastBlock: number): Promise<AgreementRecord<Logged>> {
  const address = hall.config.contracts.escrow;
  const history = await followHistory(hall, {
    filters: [{ address, topics: [null, topicOf(id)] }],
    known: await gatherLogs(hall, address, id, lastBlock),
    lastBlock,
    decode,
    previousBlock: ({ args }) => ("previousBlock" in args ? args.previousBlock : 0),
  });
  const [earliest] = history.events;
  if (earliest?.eventName !== "AgreementCreated") return { ...history, lastBlock, original: undefined };

  const { title, terms, firstStake, secondStake } = earliest.args;
  const words = { title: cleanLine(title) || "Untitled", terms: openTerms(terms, firstStake) };
  return { ...history, lastBlock, original: { ...words, firstStake, secondStake } };
}

/** Reads an agreement's title, terms and events, up to the state that `agreement` was read in. */
export async function getAgreementRecord(hall: Hall, agreement: Agreement): Promise<AgreementRecord> {
  const record = await getLogged(hall, agreement.id, agreement.lastBlock);
  return {
    ...record,
    events: withUnpaid(record.events.map((logged) => eventOf(logged, agreement[agreement.creator]))),
  };
}

export type AgreementTimeline = AgreementRecord<AgreementEvent & Occurrence>;

/**
 * An agreement's record with the time of each event. It needs only the id, so it can be read beside `getAgreement`.
 * @param earlier Returned as it is if nothing has happened since.
 */
export async function getAgreementTimeline(
  hall: Hall,
  id: bigint,
  earlier?: AgreementTimeline,
): Promise<AgreementTimeline> {
  const { conditions, creator, lastBlock } = await getView(hall, id);
  if (earlier?.complete && earlier.lastBlock === lastBlock) return earlier;

  const record = await getLogged(hall, id, lastBlock);
  const timed = await withTimes(hall, record.events);
  const by = conditions[known(ROLES, creator)];
  return { ...record, events: withUnpaid(timed.map(([logged, when]) => ({ ...eventOf(logged, by), ...when }))) };
}

/** Two equal stakes and no milestones. A release changes the stakes, so only the `record` can say for sure. */
export function isWager(agreement: Agreement, record: AgreementRecord | undefined): boolean {
  const { firstStake, secondStake } = record?.original ?? agreement;
  return !agreement.buyer && firstStake === secondStake && !record?.original?.terms.milestones.length;
}

export interface MilestoneProgress extends Milestone {
  /** How much of it the first party has released. */
  paid: bigint;
  /** For the first that is not paid in full, what releasing it would send now. Otherwise zero. */
  next: bigint;
}

/** The first party's releases pay the milestones in order. */
export function milestonesOf(
  agreement: Agreement,
  { original, events, lastBlock }: AgreementRecord,
): MilestoneProgress[] {
  let released = 0n;
  for (const event of events) {
    if (event.by !== agreement.first) continue;
    if (event.kind === "Released") released += event.amount;
    if (event.kind === "Closed" && event.reason === "Released") released += event.toSecond;
  }

  const least = (a: bigint, b: bigint) => (a < b ? a : b);
  // A record that lags behind could offer to pay the same milestone twice.
  let available = lastBlock === agreement.lastBlock && isFunded(agreement) ? agreement.firstStake : 0n;
  return (original?.terms.milestones ?? []).map((milestone) => {
    const paid = least(released, milestone.amount);
    const next = least(milestone.amount - paid, available);
    released -= paid;
    if (next > 0n) available = 0n;
    return { ...milestone, paid, next };
  });
}
