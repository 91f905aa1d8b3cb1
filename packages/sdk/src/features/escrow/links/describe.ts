// A link in words, for its seller and for a client who is not known yet.
import type { Receipt } from "../../../transactions/plan.ts";
import { DAY } from "../../../values/time.ts";
import { asDays } from "../../../words/duration.ts";
import { asAccount, asAmount, asText, asTime, type Message } from "../../../words/message.ts";
import { jurorsOf, rulingFee } from "../agreement.ts";
import { assetRisks, formatFee, noDeadlineRisk } from "../conditions.ts";
import { TIME_TO_DISPUTE } from "../course/state.ts";
import { judgeOf, personIn, roleLabel } from "../people.ts";
import { judgeRows, writtenRows } from "../receipts.ts";
import { timingWarnings } from "../timing.ts";
import { say } from "./describe.words.ts";
import { dealOf, type LinkContent } from "./invoice.ts";
import type { LinkMessage } from "./link.ts";

type Side = "client" | "seller";

/** A request at the last moment, refused at the last moment and disputed at the last moment. */
function heldUntil({ deadline, reviewDays, rulingDays }: LinkMessage): number {
  return deadline + (reviewDays ? reviewDays * DAY + TIME_TO_DISPUTE : 0) + rulingDays * DAY;
}

function feeInWords(content: LinkContent): Message[] {
  const { price, feeBps } = content.link.message;
  if (feeBps === 0) return [];
  const fee = rulingFee(price, feeBps, jurorsOf(dealOf(content)).length || 1);
  return [say("fee", { rate: asText(formatFee(feeBps)), fee: asAmount(fee, content.asset) })];
}

/** How the money is held and who gets it, told to one side. */
export function protections(content: LinkContent, side: Side): Message[] {
  const { message } = content.link;
  const time = asTime(message.deadline);
  return [
    say(`held.${side}`),
    message.reviewDays ? say(`review.${side}`, { period: asDays(message.reviewDays) }) : say(`noReview.${side}`),
    say("dispute", { side, judge: judgeOf(dealOf(content)), period: asDays(message.rulingDays) }),
    ...feeInWords(content),
    ...(message.deadline === 0
      ? []
      : [
          say(message.paysSellerAtDeadline ? "deadlinePays" : "deadlineRefunds", { side, time }),
          say("heldUntil", { time: asTime(heldUntil(message)) }),
        ]),
  ];
}

const answerOf = ({ jury, answer }: LinkContent) => say(`answer.${jury ? "jury" : (answer ?? "none")}`);

export const linkRisks = (content: LinkContent, now: number): Message[] => [
  ...(content.answer === "declined" ? [say("declined")] : []),
  ...timingWarnings(dealOf(content), now),
  ...(content.link.message.deadline === 0 ? [noDeadlineRisk()] : []),
  ...(content.terms.newerVersion ? [say("newerTerms")] : []),
  ...assetRisks(dealOf(content)),
];

export const senderCaution = (content: LinkContent): Message =>
  say("anyoneCanSend", { seller: personIn(dealOf(content), "second") });

export const privacyOfLink = ({ link }: LinkContent): Message => say(link.key ? "private" : "public");

export const sellerRow = (content: LinkContent): Receipt["rows"][number] => ({
  label: roleLabel(dealOf(content), "second"),
  value: asAccount(content.link.message.seller),
});

export function linkRows(content: LinkContent): Receipt["rows"] {
  const deal = dealOf(content);
  const { reviewDays } = content.link.message;
  return [
    sellerRow(content),
    ...writtenRows(deal, content.title, content.terms),
    ...judgeRows(deal),
    { label: say("answerRow"), value: answerOf(content) },
    { label: say("reviewRow"), value: reviewDays ? asDays(reviewDays) : say("none") },
  ];
}

/** An invoice's words, for a page that shows it. */
export interface InvoiceDescription {
  /** Whether the arbitrator has accepted, in a few words. */
  answer: Message;
  protections: Message[];
  /** What is unusual and risky about this link. Most have none. */
  warnings: Message[];
  /** That anyone can send a link. */
  caution: Message;
  /** Who can read its words once it is paid. */
  privacy: Message;
}

/**
 * @param now The chain's time.
 * @param side Whom "you" stands for.
 * @example
 * describeInvoice(invoice, head.time).protections.map(inEnglish);
 */
export const describeInvoice = (invoice: LinkContent, now: number, side: Side = "client"): InvoiceDescription => ({
  answer: answerOf(invoice),
  protections: protections(invoice, side),
  warnings: linkRisks(invoice, now),
  caution: senderCaution(invoice),
  privacy: privacyOfLink(invoice),
});
