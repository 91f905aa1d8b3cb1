import * as v from "valibot";
import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { type History, type Occurrence, withTimes } from "../../chain/history.ts";
import { aRecordOrId, checkArguments, idOf } from "../../values/arguments.ts";
import type { Agreement, ArbitratorAnswer, ClosingReason, Split } from "./agreement.ts";
import { eventOf, getLogged } from "./contractEvents.ts";
import { getView, lastBlocksIn, laterOf, peopleIn } from "./contractViews.ts";
import type { Evidence } from "./evidence.ts";
import { keyOf, noteReader, type Privacy } from "./privacy/reading.ts";
import { agreementFrom } from "./reads.ts";
import type { AgreementTerms } from "./terms.ts";

/** What only the second edition can do. */
export type CourseEvent =
  // A `Deposited` of the same amount comes before a `ToppedUp`.
  | { kind: "ToppedUp"; amount: bigint; note: AgreementTerms }
  | { kind: "Requested"; amount: bigint; dueAt: number | undefined; note: Evidence }
  | { kind: "RequestWithdrawn" | "ChangeWithdrawn" }
  | { kind: "RequestRefused"; deadline: number | undefined; note: Evidence }
  // The `Released` or `Closed` that pays it follows.
  | { kind: "RequestUnanswered"; amount: bigint }
  | { kind: "ChangeProposed"; deadline: number | undefined; arbitrator: Address | undefined; expiry: number }
  | { kind: "Changed"; deadline: number | undefined; arbitrator: Address }
  | { kind: "Extended"; deadline: number }
  | { kind: "PayeeNamed"; payee: Address }
  | { kind: "RoleAnswered"; answer: ArbitratorAnswer }
  // Believe `member` only if `by` is a jury.
  | { kind: "Asked"; member: Address | undefined; note: Evidence }
  | { kind: "ReasonsGiven"; note: Evidence };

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
  | CourseEvent
);

/** An agreement's words and history. `original` is missing if the node has pruned its creation. */
export interface AgreementRecord<Event = AgreementEvent> extends History<Event> {
  original: { title: string; terms: AgreementTerms; firstStake: bigint; secondStake: bigint } | undefined;
  /** Set if the agreement is private. While it is locked, `original` has a placeholder title and no terms. */
  privacy?: Privacy;
  /** It tells of the same state as an `Agreement` with the same `lastBlock`. */
  lastBlock: number;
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

/** What `getAgreementRecord` takes. */
export interface AgreementRecordQuery {
  agreement: Agreement | bigint;
}

/**
 * Reads an agreement's title, terms and events, up to the state that `agreement` was read in.
 *
 * @example
 * const { original, events } = await getAgreementRecord(hall, { agreement: 7n });
 */
export async function getAgreementRecord(hall: Hall, query: AgreementRecordQuery): Promise<AgreementRecord> {
  checkArguments(hall, query, { agreement: aRecordOrId });
  const agreement = await agreementFrom(hall, query.agreement);
  const lastBlocks = agreement.details?.lastBlocks ?? { main: agreement.lastBlock, annex: 0 };
  const record = await getLogged(hall, agreement.id, lastBlocks);
  const read = await noteReader(hall, agreement.id, record.privacy);
  return {
    ...record,
    events: withUnpaid(record.events.map((logged) => eventOf(logged, agreement, read))),
  };
}

/** A record whose events have their times and transactions. */
export type AgreementTimeline = AgreementRecord<AgreementEvent & Occurrence>;

/** What `getAgreementTimeline` takes. */
export interface AgreementTimelineQuery extends AgreementRecordQuery {
  /** Returned as it is if nothing has happened since. */
  earlier?: AgreementTimeline | undefined;
}

/**
 * An agreement's record up to now, with the time of each event. An id is enough, so it can be read beside
 * `getAgreement`.
 *
 * @example
 * const { events } = await getAgreementTimeline(hall, { agreement: 7n });
 */
export async function getAgreementTimeline(hall: Hall, query: AgreementTimelineQuery): Promise<AgreementTimeline> {
  checkArguments(hall, query, { agreement: aRecordOrId, earlier: v.nullish(v.object({})) });
  const { earlier } = query;
  const id = idOf(query.agreement);
  const view = await getView(hall, id);
  const lastBlocks = lastBlocksIn(view);
  const sameKeys = !earlier?.privacy || earlier.privacy.locked === !keyOf(hall, earlier.privacy);
  if (earlier?.complete && earlier.lastBlock === laterOf(lastBlocks) && sameKeys) return earlier;

  const record = await getLogged(hall, id, lastBlocks);
  const timed = await withTimes(hall, record.events);
  const people = peopleIn(view);
  const read = await noteReader(hall, id, record.privacy);
  return {
    ...record,
    events: withUnpaid(timed.map(([logged, when]) => ({ ...eventOf(logged, people, read), ...when }))),
  };
}

/** Two equal stakes and no milestones. A release changes the stakes, so only the `record` can say for sure. */
export function isWager(agreement: Agreement, record: AgreementRecord | undefined): boolean {
  const { firstStake, secondStake } = record?.original ?? agreement;
  return !agreement.buyer && firstStake === secondStake && !record?.original?.terms.milestones.length;
}
