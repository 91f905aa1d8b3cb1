// What an app asks of someone at an agreement, and in which words.

import type { Address } from "viem";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { hasPassed } from "../../values/time.ts";
import type { Message } from "../../words/message.ts";
import { sitsOn } from "../jury/index.ts";
import { type AgreementAction, agreementActions, agreementRefusal } from "./actions.ts";
import { type Agreement, gainsAtDeadline, jurorsOf, liveOffer, PARTIES, partyIn, roleIn } from "./agreement.ts";
import { awaitsVoteOf, canSettleCase, gainBySettling } from "./cases/actions.ts";
import { agreedDeadlineOf, liveChange, openQuestion } from "./course/state.ts";
import { type MilestoneProgress, milestonesOf } from "./milestones.ts";
import { isJob, roleName } from "./people.ts";
import { say } from "./prompts.words.ts";
import type { AgreementRecord } from "./record.ts";

/** The people who can give a party's stake away. */
export const judgesOf = (agreement: Agreement): Address[] =>
  agreement.jury ? jurorsOf(agreement) : [agreement.arbitrator];

/** Anyone can name anyone in an agreement, with an accomplice as arbitrator. So an invited party looks first. */
export function checkJudgesTrusted(trusted: unknown): void {
  if (!trusted) throw new GuildhallError("InvalidInput", say("untrusted"));
}

/** What to call `planRelease` for this account. */
export function releaseLabel(agreement: Agreement, account: Address | undefined, now: number): Message {
  if (!agreement.buyer || agreement.buyer === partyIn(agreement, account)) return say("release");
  return say(hasPassed(agreement.deadline, now) ? "returnPart" : "returnPayment");
}

/** What to call `planRulingAt`. */
export const rulingLabel = ({ status }: Agreement): Message => say(status === "Active" ? "nameWinner" : "giveRuling");

const awaitsPayment = (agreement: Agreement, now: number): boolean =>
  PARTIES.some((party) => !agreementRefusal(agreement, agreement[party], "deposit", now));

/**
 * The one step that this account most likely came for, if there is one. "vote" is a juror's, in the jury's ballot.
 * To a buyer with a request waiting it is "release". With the `record`, a question makes it "submitEvidence".
 * A visitor with no account is offered to pay while either party can, since they may turn out to be one.
 */
export function mainStepIn(
  agreement: Agreement,
  account: Address | undefined,
  now: number,
  record?: AgreementRecord,
): AgreementAction | "vote" | "settleCase" | undefined {
  if (!account) return awaitsPayment(agreement, now) ? "deposit" : undefined;
  const allowed = agreementActions(agreement, account, now);
  if (allowed.includes("withdrawCredit")) return "withdrawCredit";
  if (allowed.includes("expire") && gainsAtDeadline(agreement, account)) return "expire";
  const party = partyIn(agreement, account);
  if (party && allowed.includes("payRequest")) return "payRequest";

  const { status, buyer, details } = agreement;
  const isOver = hasPassed(agreement.deadline, now);
  // Silence costs the buyer here, and costs nothing with an offer or a proposal.
  if (buyer && allowed.includes("refuseRequest") && !isOver) return "release";
  if (canSettleCase(agreement, now) && gainBySettling(agreement, account) > 0n) return "settleCase";
  const awaited = AWAITED.find((action) => allowed.includes(action));
  if (awaited || isOver) return awaited;

  if (allowed.includes("answerRole") && !details?.answer) return "answerRole";
  if (openQuestion(agreement, account, record)) return "submitEvidence";
  if (status === "Disputed") {
    if (party && details?.answer === "declined" && !liveChange(agreement, now)) return "proposeChange";
    return awaitsVoteOf(agreement, account, now) ? "vote" : undefined;
  }
  if (status !== "Active" || !buyer || !party) return undefined;
  if (buyer !== party) return sellersStep(agreement, allowed, now);
  // A client is not urged to pay for work that has not been delivered.
  return isJob(agreement) ? undefined : "release";
}

const AWAITED = ["accept", "acceptChange", "deposit", "openCase", "rule"] as const;

/** A seller who waits for an answer has nothing to do. Once it is too late to ask, only a dispute can get her paid. */
function sellersStep(agreement: Agreement, allowed: AgreementAction[], now: number): AgreementAction | undefined {
  if (agreement.details?.request || liveOffer(agreement, now)) return undefined;
  if (allowed.includes("request")) return "request";
  return hasPassed(agreedDeadlineOf(agreement), now) && !agreement.paysSecondAtDeadline ? "dispute" : undefined;
}

/** The milestone that the seller would deliver next. */
export function milestoneToRequest(
  agreement: Agreement,
  account: Address | undefined,
  record: AgreementRecord | undefined,
): MilestoneProgress | undefined {
  if (record?.lastBlock !== agreement.lastBlock || partyIn(agreement, account) !== "second") return undefined;
  return milestonesOf(agreement, record).find(({ stage }) => stage === "toCome");
}

/** Milestones are parts of the first party's stake, so only they are offered one. */
export function milestoneToRelease(
  agreement: Agreement,
  account: Address | undefined,
  record: AgreementRecord | undefined,
): MilestoneProgress | undefined {
  if (!record || partyIn(agreement, account) !== "first") return undefined;
  return milestonesOf(agreement, record).find(({ next }) => next > 0n);
}

const isJurorIn = (agreement: Agreement, account: Address | undefined): boolean =>
  !roleIn(agreement, account) && sitsOn(agreement.jury, account);

/** An account's part in an agreement, and why the step that it might expect is not there. */
export function describePart(agreement: Agreement, account: Address, now: number, record?: AgreementRecord): Message[] {
  const role = roleIn(agreement, account);
  if (!role) return [say(isJurorIn(agreement, account) ? "juror" : "stranger")];

  const part = say(`part.${roleName(agreement, role)}`);
  if (agreement.status !== "Active" || hasPassed(agreement.deadline, now)) return [part];
  if (role !== "arbitrator" && agreement.buyer) {
    if (mainStepIn(agreement, account, now, record)) return [part];
    return [part, say(role === agreement.buyer && !liveOffer(agreement, now) ? "awaitsDelivery" : "awaitsAnswer")];
  }
  const refused = agreementRefusal(agreement, account, role === "arbitrator" ? "rule" : "refund", now);
  return [part, ...(refused?.messages ?? [])];
}
