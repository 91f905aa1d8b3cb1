// Times that the contract allows, and that put someone's money at risk.
import { DAY, HOUR } from "../../values/time.ts";
import { asDays } from "../../words/duration.ts";
import { asTime, type Message } from "../../words/message.ts";
import { canPayInLate } from "./agreement.ts";
import { type Deal, personIn } from "./people.ts";
import { say } from "./timing.words.ts";

/** Less than this is too little to notice that something is wrong and dispute it. */
const TIME_TO_REACT = 2 * DAY;
const LONG_LOCK = 366 * DAY;
/** A shorter period can pass within one weekend. */
const SAFE_RULING_DAYS = 3;

function shortSpan(seconds: number) {
  if (seconds < 60) return { unit: "seconds", count: seconds };
  if (seconds < 2 * HOUR) return { unit: "minutes", count: Math.round(seconds / 60) };
  return { unit: "hours", count: Math.round(seconds / HOUR) };
}

export function deadlineWarnings(deal: Deal, now: number): Message[] {
  if (deal.deadline === undefined) return [];
  const left = deal.deadline - now;
  if (left > LONG_LOCK) return [say("far", { years: Math.round(left / (365.25 * DAY)), time: asTime(deal.deadline) })];
  if (left >= TIME_TO_REACT) return [];
  if (deal.paysSecondAtDeadline) return [say("soonPays", { ...shortSpan(left), seller: personIn(deal, "second") })];
  return [say("soonReturns", shortSpan(left))];
}

function payByWarnings(deal: Deal): Message[] {
  if (!canPayInLate(deal)) return [];
  if (deal.payBy !== undefined) return [say(deal.buyer ? "latePrice" : "lateStake")];
  return deal.buyer ? [] : [say("noPayBy")];
}

function rulingWarnings({ rulingDays, buyer }: Deal): Message[] {
  if (rulingDays >= SAFE_RULING_DAYS) return [];
  return [say("shortRuling", { period: asDays(rulingDays), kind: buyer ? "purchase" : "stakes" })];
}

/** For whoever creates an agreement or pays into it at the chain time `now`. */
export const timingWarnings = (deal: Deal, now: number): Message[] => [
  ...deadlineWarnings(deal, now),
  ...payByWarnings(deal),
  ...rulingWarnings(deal),
];
