import type { Address } from "viem";
import { hasPassed } from "../../values/time.ts";
import { formatAmount, isoTime } from "../../words/figures.ts";
import {
  type Agreement,
  type ClosingReason,
  deadlineSplit,
  hasPaidIn,
  juryCannotRule,
  otherParty,
  PARTIES,
  partyIn,
  type Split,
  stakeOf,
} from "./agreement.ts";
import { cautionsFor, judgeOf, splitInWords } from "./conditionsInWords.ts";
import { isWhole, whereMoneyIs } from "./money.ts";
import type { AgreementEvent, AgreementRecord } from "./record.ts";

const CLOSINGS: Record<ClosingReason, string> = {
  Cancelled: "It was cancelled before it was fully paid in.",
  Refunded: "A party ended it, which returned what was left to whoever paid it in.",
  Released: "The whole pot was released.",
  Settled: "The parties agreed on a split.",
  Completed: "The arbitrator named a winner.",
  Ruled: "It ended with a ruling.",
  Expired: "The deadline passed, and it was closed as agreed for that.",
};

/**
 * For a party who has paid nothing in, and so has been shown no review. One with no stake never signs anything,
 * so an app shows them this before it says that the money is there.
 */
export function agreementCautions(agreement: Agreement, account: Address | undefined): string[] {
  const party = partyIn(agreement, account);
  return party && agreement.status !== "Closed" && !hasPaidIn(agreement, party) ? cautionsFor(agreement, account) : [];
}

export interface AgreementStanding {
  stands: string[];
  ifNobodyActs: string[];
}

function whileOpen(agreement: Agreement, now: number): string[] {
  const { asset, depositor, deadline, payBy } = agreement;
  const paid = depositor ? [`${agreement[depositor]} has paid in ${formatAmount(agreement.pot, asset)}.`] : [];
  if (hasPassed(deadline, now) || hasPassed(payBy, now)) {
    return [...paid, "The time to pay in is over, so this agreement can no longer start."];
  }
  const awaited = PARTIES.filter((party) => party !== depositor && stakeOf(agreement, party) > 0n).map(
    (party) => `${formatAmount(stakeOf(agreement, party), asset)} from ${agreement[party]}`,
  );
  return [...paid, `Waiting for ${awaited.join(" and ")}${payBy ? `, before ${isoTime(payBy)}` : ""}.`];
}

/** For a dispute that its jury can no longer decide: that no verdict can come, and what follows when. */
export function describeDeadlock(agreement: Agreement, now: number): string[] {
  const { status, jury, juryVotes, deadline } = agreement;
  if (status !== "Disputed" || !jury || deadline === undefined || hasPassed(deadline, now)) return [];
  if (!juryCannotRule(agreement)) return [];
  const cause = juryVotes
    ? "no outcome can get that many any more"
    : "the jury has too few members besides the parties";
  return [
    `No verdict can come: it needs ${jury.threshold} matching votes, and ${cause}.`,
    `The parties can still settle. Otherwise, from ${isoTime(deadline)}, ${splitInWords(agreement, deadlineSplit(agreement), "goes back")}.`,
  ];
}

function whileFunded(agreement: Agreement, now: number): string[] {
  const pot = formatAmount(agreement.pot, agreement.asset);
  if (hasPassed(agreement.deadline, now)) {
    const silence = agreement.status === "Disputed" ? " with no ruling" : "";
    return [`The deadline has passed${silence}, and ${pot} is still in the pot.`];
  }
  if (agreement.status === "Disputed") {
    if (juryCannotRule(agreement)) return [`In dispute over ${pot}.`, ...describeDeadlock(agreement, now)];
    const unopened = agreement.jury && agreement.ballotId === undefined ? ["Its case has not been opened yet."] : [];
    return [`In dispute. ${pot} is held until ${judgeOf(agreement)} rules or the parties settle.`, ...unopened];
  }
  if (agreement.deadline === undefined) return [`Funded: ${pot} is held, and either party can still send it back.`];
  return [`Funded: ${pot} is locked until it is released, settled or ruled on, or the deadline passes.`];
}

function leftAlone(agreement: Agreement, now: number): string {
  const { status, deadline, pot } = agreement;
  if (status === "Closed") return "Nothing more happens. A closed agreement is final.";
  if (deadline === undefined) {
    if (pot === 0n) return "Nothing happens. There is no deadline, and no money is held.";
    return "The money stays where it is, since there is no deadline. Whoever paid in can take it back at any time.";
  }
  const when = isoTime(deadline);
  if (pot === 0n) return hasPassed(deadline, now) ? "Nothing happens. No money is held." : `It lapses on ${when}.`;

  const split = splitInWords(agreement, deadlineSplit(agreement));
  if (hasPassed(deadline, now)) return `The money waits here until anyone closes the agreement. Then ${split}.`;
  return `From ${when}, anyone can close it, and ${split}.`;
}

/** Where an agreement stands, and what happens if nobody acts. With its `record`, also where the money went. */
export function describeAgreement(agreement: Agreement, now: number, record?: AgreementRecord): AgreementStanding {
  const { reason, status, asset } = agreement;
  const live = status === "Open" ? whileOpen : whileFunded;
  const credits = agreement.credits.map(
    ({ account, amount }) => `${formatAmount(amount, asset)} could not be paid to ${account}, and waits for them here.`,
  );
  const stands = reason ? [CLOSINGS[reason]] : live(agreement, now);
  return {
    stands: [...stands, paidOutInWords(agreement, record), ...credits].filter(Boolean),
    ifNobodyActs: [leftAlone(agreement, now), ...(credits.length > 0 ? ["A failed payout waits for ever."] : [])],
  };
}

const afterFee = ({ asset }: Agreement, fee: bigint) =>
  fee > 0n ? `, after a fee of ${formatAmount(fee, asset)}` : "";

/** What has reached the parties since the agreement began, as far as the record tells. */
function paidOutInWords(agreement: Agreement, record: AgreementRecord | undefined): string {
  const closing = record?.events.find((event) => event.kind === "Closed");
  if (!isWhole(agreement, record)) {
    const last = closing && closingInWords(agreement, closing);
    return last ? `At the close, ${last} Any earlier payments are not counted here.` : "";
  }
  const money = whereMoneyIs(agreement, record);
  if (money.toFirst + money.toSecond === 0n) return "";
  const paid = `${splitInWords(agreement, money, "went")}${afterFee(agreement, closing?.fee ?? 0n)}.`;
  return `${closing ? "In all" : "So far"}, ${paid}`;
}

/** A payout that failed is told as due, and not as made. */
function closingInWords(agreement: Agreement, closing: Extract<AgreementEvent, { kind: "Closed" }>): string {
  const inWords = (failed: boolean, verb: string) => {
    const counts = (payee: Address) => (closing.unpaid?.includes(payee) ?? false) === failed;
    const part: Split = {
      toFirst: counts(agreement.first) ? closing.toFirst : 0n,
      toSecond: counts(agreement.second) ? closing.toSecond : 0n,
    };
    return part.toFirst + part.toSecond > 0n ? [splitInWords(agreement, part, verb)] : [];
  };
  const parts = [...inWords(false, "went"), ...inWords(true, "was due")];
  return parts.length > 0 ? `${parts.join(" and ")}${afterFee(agreement, closing.fee)}.` : "";
}

const CLOSED_BY: Record<ClosingReason, string> = {
  Cancelled: "cancelled the agreement",
  Refunded: "ended the agreement",
  Released: "released all that was left",
  Settled: "accepted the offer",
  Completed: "named the winner",
  Ruled: "ruled",
  Expired: "closed it after the deadline",
};

/** One entry of a timeline. The text and files of evidence are in the event itself. */
export function describeAgreementEvent(agreement: Agreement, event: AgreementEvent): string {
  const { by } = event;
  const amount = "amount" in event ? formatAmount(event.amount, agreement.asset) : "";
  switch (event.kind) {
    case "Created":
      return `${by} created the agreement.`;
    case "Deposited":
      return `${by} paid in ${amount}.`;
    case "Refunded":
      return event.unpaid ? `${by} asked for ${amount} back.` : `${by} took back ${amount}.`;
    case "Released":
      return `${by} released ${amount}${event.unpaid ? ", which was due" : ""} to ${agreement[otherParty(partyIn(agreement, by) ?? "first")]}.`;
    case "Offered":
      return `${by} offered to settle so that ${splitInWords(agreement, event)}.`;
    case "OfferWithdrawn":
      return `${by} withdrew their offer.`;
    case "Disputed":
      return `${by} raised a dispute. The ruling became due by ${isoTime(event.deadline)}.`;
    case "EvidenceSubmitted":
      return `${by} added evidence.`;
    case "Closed": {
      const actor = agreement.jury?.address === by ? "The jury" : by;
      return `${actor} ${CLOSED_BY[event.reason]}. ${closingInWords(agreement, event)}`.trim();
    }
    case "Credited":
      return `${amount} could not be paid to ${by}, and became a credit.`;
    case "CreditWithdrawn":
      return `${by} withdrew a credit of ${amount} to ${event.to}.`;
  }
}
