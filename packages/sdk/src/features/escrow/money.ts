// An agreement's money over its whole life. Headlines, badges, lists and charts all tell of this one account.

import { hasPassed } from "../../values/time.ts";
import type { Message } from "../../words/message.ts";
import {
  type Agreement,
  amountDue,
  heldFor,
  isFunded,
  juryCannotRule,
  otherParty,
  type Party,
  partOf,
  partyIn,
  type Split,
} from "./agreement.ts";
import { say } from "./money.words.ts";
import { type AgreementRecord, isWager } from "./record.ts";

/** `toFirst`, `toSecond` and `fee` are what has arrived. A payout that failed is in `waiting` until it is withdrawn. */
export interface MoneyPlaces extends Split {
  /** In the pot, by whose stake it is. */
  held: Record<Party, bigint>;
  /** Still to be paid in. */
  awaited: bigint;
  fee: bigint;
  waiting: bigint;
  /** Whether every stake was ever in. */
  started: boolean;
}

/** Whether the record tells of all that has happened. */
export const isWhole = (agreement: Agreement, record: AgreementRecord | undefined): record is AgreementRecord =>
  record?.complete === true && record.lastBlock === agreement.lastBlock;

/** Where an agreement's money is. What has left the pot is known only from a `record` that is whole and current. */
export function whereMoneyIs(agreement: Agreement, record: AgreementRecord | undefined): MoneyPlaces {
  const { status, firstStake, secondStake, pot } = agreement;
  const money: MoneyPlaces = {
    held: { first: heldFor(agreement, "first"), second: heldFor(agreement, "second") },
    awaited: status === "Open" ? firstStake + secondStake - pot : 0n,
    toFirst: 0n,
    toSecond: 0n,
    fee: 0n,
    waiting: agreement.credits.reduce((sum, { amount }) => sum + amount, 0n),
    started: status !== "Open" && agreement.reason !== "Cancelled",
  };
  if (!isWhole(agreement, record)) return money;

  let stakesIn = 0;
  const withdrawn = record.events.map((event) => event.kind === "CreditWithdrawn" && event.by);
  for (const [position, event] of record.events.entries()) {
    if (event.kind === "Deposited") stakesIn += 1;
    // A top-up follows a Deposited that is no stake.
    if (event.kind === "Refunded" || event.kind === "ToppedUp") stakesIn -= 1;
    if (event.kind === "Released") money[event.by === agreement.first ? "toSecond" : "toFirst"] += event.amount;
    if (event.kind === "Closed") for (const part of ["toFirst", "toSecond", "fee"] as const) money[part] += event[part];
    // A stake taken back before the start was never counted as a payout.
    if (event.kind !== "Credited" || record.events[position - 1]?.kind === "Refunded") continue;
    const party = partyIn(agreement, event.by);
    const place = party ? ({ first: "toFirst", second: "toSecond" } as const)[party] : "fee";
    if (!withdrawn.includes(event.by, position)) money[place] -= event.amount;
  }
  return { ...money, started: stakesIn === (agreement.buyer ? 1 : 2) };
}

function outcomeLabel(agreement: Agreement, record: AgreementRecord | undefined): Message {
  const { reason, buyer, credits } = agreement;
  if (credits.length > 0) return say("payoutWaiting");
  if (reason === "Cancelled" || reason === "Settled") return say(`reason.${reason}`);
  if (reason === "Completed" || reason === "Ruled") return say("decided");
  // The state says how it closed, and not who was paid.
  if (!isWhole(agreement, record)) return say("status.Closed");

  const money = whereMoneyIs(agreement, record);
  if (!money.started) return say("neverStarted");
  if (buyer) {
    if (partOf(money, buyer) === 0n) return say("paid");
    return partOf(money, otherParty(buyer)) === 0n ? say("refunded") : say("partPaid");
  }
  if (reason === "Released") return isWager(agreement, record) ? say("conceded") : say("paid");
  return record.events.some(({ kind }) => kind === "Released") ? say("partPaid") : say("refunded");
}

/** A word or two for a badge. A closed agreement goes by what became of its money. */
export function agreementLabel(agreement: Agreement, now: number, record?: AgreementRecord): Message {
  const { status, deadline } = agreement;
  if (status === "Closed") return outcomeLabel(agreement, record);
  if (hasPassed(deadline, now)) return say("pastDeadline");
  if (agreement.details?.request) return say(amountDue(agreement, now) > 0n ? "paymentDue" : "delivered");
  return status === "Disputed" && juryCannotRule(agreement) ? say("noVerdict") : say(`status.${status}`);
}

/** Whether its money is ready to be collected, and waits for someone to do so. */
export const awaitsCollection = (agreement: Agreement, now: number): boolean =>
  agreement.status === "Closed"
    ? agreement.credits.length > 0
    : hasPassed(agreement.deadline, now) || amountDue(agreement, now) > 0n;

/** What top-ups have added since the start. */
export const totalAdded = (record: AgreementRecord | undefined): bigint =>
  (record?.events ?? []).reduce((sum, event) => sum + (event.kind === "ToppedUp" ? event.amount : 0n), 0n);

/**
 * The amount for a row of a list, if one can be given, and what is `left` once part is released. The state has only
 * what releases have left of the stakes.
 */
export function amountInBrief(
  agreement: Agreement,
  record: AgreementRecord | undefined,
): { total: bigint; left?: bigint } | undefined {
  const { status, pot } = agreement;
  const stakes = record?.original ?? agreement;
  const total = stakes.firstStake + stakes.secondStake + (record?.original ? totalAdded(record) : 0n);
  if (status === "Closed" && !(record?.original && whereMoneyIs(agreement, record).started)) return undefined;
  return isFunded(agreement) && pot < total ? { total, left: pot } : { total };
}

/** The stages that an agreement has been through, and those still ahead. */
export function stagesOf(
  agreement: Agreement,
  record: AgreementRecord | undefined,
): { label: Message; reached: boolean }[] {
  const { status } = agreement;
  const disputed = status === "Disputed" || record?.events.some(({ kind }) => kind === "Disputed");
  const neverStarted = status === "Closed" && !whereMoneyIs(agreement, record).started;
  return [
    { label: say("created"), reached: true },
    ...(neverStarted ? [] : [{ label: say("paidIn"), reached: status !== "Open" }]),
    ...(disputed ? [{ label: say("status.Disputed"), reached: true }] : []),
    { label: say("status.Closed"), reached: status === "Closed" },
  ];
}
