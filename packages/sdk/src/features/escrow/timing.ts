// Times that the contract allows, and that put someone's money at risk.
import { DAY, HOUR, plural } from "../../values/time.ts";
import { isoTime } from "../../words/figures.ts";
import type { Agreement, Conditions } from "./agreement.ts";

type Timed = Conditions & Pick<Agreement, "buyer">;

/** Less than this is too little to notice that something is wrong and dispute it. */
const TIME_TO_REACT = 2 * DAY;
const LONG_LOCK = 366 * DAY;
/** A shorter period can pass within one weekend. */
const SAFE_RULING_DAYS = 3;

function spanInWords(seconds: number): string {
  if (seconds < 60) return "seconds";
  if (seconds < 2 * HOUR) return plural(Math.round(seconds / 60), "minute");
  if (seconds < TIME_TO_REACT) return plural(Math.round(seconds / HOUR), "hour");
  return `about ${plural(Math.round(seconds / (365.25 * DAY)), "year")}`;
}

/** Whether a stake can still come in when the deadline is all but there. */
export const canPayInLate = ({ payBy, deadline }: Conditions): boolean =>
  payBy === undefined || (deadline !== undefined && deadline - payBy < DAY);

function deadlineWarnings({ deadline, paysSecondAtDeadline, second }: Timed, now: number): string[] {
  if (deadline === undefined) return [];
  const left = deadline - now;
  if (left > LONG_LOCK) {
    return [
      `The deadline is ${spanInWords(left)} away, on ${isoTime(deadline)}. Unless the parties agree or there is a ruling, the money stays locked until then.`,
    ];
  }
  if (left >= TIME_TO_REACT) return [];
  const outcome = paysSecondAtDeadline
    ? `the whole payment goes to ${second}, whether or not they have delivered`
    : "the money goes back, even if the work is done or the bet is won";
  return [`The deadline is only ${spanInWords(left)} away. Then ${outcome}, and nobody can dispute it any more.`];
}

function payByWarnings(deal: Timed): string[] {
  if (!canPayInLate(deal)) return [];
  const risk = deal.buyer
    ? "A late payment leaves no time to deliver or to dispute."
    : "One party can wait to see how things turn out, and pay in only if they have won.";
  if (deal.payBy !== undefined) return [`Money can be paid in until the deadline, or nearly. ${risk}`];
  return deal.buyer ? [] : [`There is no last moment to pay in. ${risk}`];
}

function rulingWarnings({ rulingDays, buyer }: Timed): string[] {
  if (rulingDays >= SAFE_RULING_DAYS) return [];
  const back = buyer ? "the money goes back to the buyer" : "the stakes go back";
  return [
    `A dispute may leave only ${plural(rulingDays, "day")} to hear both sides and rule. If that is missed, ${back}, whoever was right.`,
  ];
}

/** For whoever creates an agreement or pays into it at the chain time `now`. */
export const timingWarnings = (deal: Timed, now: number): string[] => [
  ...deadlineWarnings(deal, now),
  ...payByWarnings(deal),
  ...rulingWarnings(deal),
];
