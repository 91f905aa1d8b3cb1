// What an app offers someone at an agreement, and how prominently.
import type { Address } from "viem";
import { type AgreementAction, agreementActions } from "./actions.ts";
import { type Agreement, amountDue, partyIn } from "./agreement.ts";
import { canSettleCase, seatIn } from "./cases/actions.ts";
import { openQuestion, openRefusal } from "./course/state.ts";
import { milestonesOf } from "./milestones.ts";
import { mainStepIn, milestoneToRelease } from "./prompts.ts";
import { type AgreementEvent, type AgreementRecord, isWager } from "./record.ts";

/** An action as people think of it. One action can be several steps, and one step can pick between actions. */
export type AgreementStep =
  | Exclude<AgreementAction, "complete" | "extend" | "proposeChange" | "answerRole">
  | "vote"
  | "settleCase"
  | "acceptSeat"
  | "declineSeat"
  | "nameSeatPayee"
  | "concede"
  | "releaseSuggested"
  | "counterOffer"
  | "moveDeadline"
  | "replaceArbitrator"
  | "acceptRole"
  | "declineRole";

/** Each step that is on offer is in one list, in the order to show them. `main` is first in its list. */
export interface AgreementSteps {
  main: AgreementStep | undefined;
  /** The answers to the offer that stands. */
  offer: AgreementStep[];
  /** The answers to the change that is proposed. */
  change: AgreementStep[];
  /** What the moment calls for. */
  now: AgreementStep[];
  /** All else that can be done. */
  more: AgreementStep[];
}

type Place = Exclude<keyof AgreementSteps, "main">;

/** A payment that needs no amount typed. */
export interface SuggestedRelease {
  amount: bigint;
  /** The names of the milestones that it pays. */
  purpose: string | undefined;
  /** Whether the seller has asked for it. */
  requested: boolean;
}

/** What the seller has asked for, or else the next milestone. */
export function suggestedRelease(
  agreement: Agreement,
  account: Address | undefined,
  record: AgreementRecord | undefined,
): SuggestedRelease | undefined {
  const request = agreement.details?.request;
  if (request && partyIn(agreement, account) === "first") {
    const asked = (record ? milestonesOf(agreement, record) : []).filter(({ requested }) => requested > 0n);
    return { amount: request.amount, purpose: asked.map(({ name }) => name).join(", ") || undefined, requested: true };
  }
  const milestone = milestoneToRelease(agreement, account, record);
  return milestone && { amount: milestone.next, purpose: milestone.name, requested: false };
}

/** The question, the delivery or the request for changes that this account has yet to answer. */
export function awaitingAnswer(
  agreement: Agreement,
  account: Address | undefined,
  record: AgreementRecord | undefined,
): AgreementEvent | undefined {
  const party = partyIn(agreement, account);
  const question = openQuestion(agreement, account, record);
  if (question || !party) return question;
  if (party === "second") return openRefusal(agreement, record);
  const request = record?.events.findLast(({ kind }) => kind === "Requested");
  return agreement.details?.request && record?.lastBlock === agreement.lastBlock ? request : undefined;
}

function placesOf(
  agreement: Agreement,
  account: Address | undefined,
  now: number,
  record: AgreementRecord | undefined,
): Record<AgreementStep, Place | false> {
  const allowed = agreementActions(agreement, account, now);
  const can = (action: AgreementAction) => allowed.includes(action);
  const nowIf = (isUrgent: boolean): Place => (isUrgent ? "now" : "more");
  const { status, details, ballotId } = agreement;
  const concedes = isWager(agreement, record);
  const pays = can("release") && !concedes;
  const suggests = amountDue(agreement, now) === 0n && suggestedRelease(agreement, account, record) !== undefined;
  const awaited = awaitingAnswer(agreement, account, record)?.kind;
  const seat = seatIn(agreement, account);
  const asksSeat = !seat?.answer && status !== "Disputed";
  const asksRole = !details?.answer && status !== "Disputed";
  const isRefused = awaited === "RequestRefused";

  return {
    accept: can("accept") && "offer",
    counterOffer: can("accept") && "offer",
    withdrawOffer: can("withdrawOffer") && "offer",
    acceptChange: can("acceptChange") && "change",
    withdrawChange: can("withdrawChange") && "change",

    withdrawCredit: can("withdrawCredit") && "now",
    sendCredit: can("sendCredit") && "now",
    payRequest: can("payRequest") && "now",
    expire: can("expire") && "now",
    deposit: can("deposit") && "now",
    openCase: can("openCase") && "now",
    settleCase: canSettleCase(agreement, now) && "now",
    acceptSeat: seat !== undefined && seat.answer !== "accepted" && nowIf(asksSeat),
    vote: ballotId !== undefined && "now",
    rule: can("rule") && "now",
    acceptRole: can("answerRole") && details?.answer !== "accepted" && nowIf(asksRole),

    releaseSuggested: pays && suggests && nowIf(details?.request !== undefined),
    refuseRequest: can("refuseRequest") && "now",
    request: can("request") && nowIf(isRefused),
    withdrawRequest: can("withdrawRequest") && "more",
    concede: can("release") && concedes && nowIf(status === "Active"),
    release: pays && "more",
    topUp: can("topUp") && "more",
    moveDeadline: can("proposeChange") && "more",
    offer: can("offer") && !can("accept") && "more",
    submitEvidence: can("submitEvidence") && nowIf((status === "Disputed" && !can("rule")) || awaited === "Asked"),
    ask: (can("ask") || seat !== undefined) && nowIf(status === "Disputed"),
    replaceArbitrator: can("proposeChange") && nowIf(details?.answer === "declined" && !can("withdrawChange")),
    namePayee: can("namePayee") && "more",
    nameSeatPayee: seat !== undefined && "more",
    declineSeat: seat !== undefined && seat.answer !== "declined" && nowIf(asksSeat),
    // After the deadline, closing does the same as these.
    refund: can("refund") && !can("expire") && nowIf(status === "Open"),
    cancel: can("cancel") && !can("expire") && "more",
    declineRole: can("answerRole") && details?.answer !== "declined" && nowIf(asksRole),
    dispute: can("dispute") && nowIf(can("refuseRequest") || isRefused),
  };
}

/** The step by which a main action is taken. */
function stepFor(action: ReturnType<typeof mainStepIn>, isSuggested: boolean): AgreementStep | undefined {
  switch (action) {
    case "release":
      return isSuggested ? "releaseSuggested" : action;
    case "complete":
      return "rule";
    case "extend":
      return "moveDeadline";
    case "proposeChange":
      return "replaceArbitrator";
    case "answerRole":
      return "acceptRole";
    default:
      return action;
  }
}

/** Sorts all that an account can do at the chain time `now` by how much it matters. */
export function stepsIn(
  agreement: Agreement,
  account: Address | undefined,
  now: number,
  record?: AgreementRecord,
): AgreementSteps {
  const places = placesOf(agreement, account, now, record);
  const action = stepFor(mainStepIn(agreement, account, now, record), places.releaseSuggested !== false);
  const main = action ?? (places.acceptSeat === "now" ? "acceptSeat" : undefined);
  const steps: AgreementSteps = { main, offer: [], change: [], now: [], more: [] };
  for (const [step, place] of Object.entries(places) as [AgreementStep, Place | false][]) {
    if (step === main) steps[place === "offer" || place === "change" ? place : "now"].unshift(step);
    else if (place) steps[place].push(step);
  }
  return steps;
}
