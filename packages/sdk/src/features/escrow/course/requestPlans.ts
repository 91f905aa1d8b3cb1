// Delivering work, and answering a delivery.
import * as v from "valibot";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { outdated } from "../../../transactions/failures.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { checkAmount } from "../../../values/amount.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { DAY, hasPassed } from "../../../values/time.ts";
import { asDays } from "../../../words/duration.ts";
import { asAmount, asList, asText, asTime, type Message, type Value } from "../../../words/message.ts";
import { type Agreement, amountDue, type PaymentRequest, partyIn } from "../agreement.ts";
import { least, milestonesOf } from "../milestones.ts";
import { personIn } from "../people.ts";
import { AGREEMENT_INPUT, type AgreementInput, requireAction } from "../planInput.ts";
import { payeeMessages, payout } from "../receipts.ts";
import { getAgreementRecord } from "../record.ts";
import { NOTE_INPUT, type NoteInput, writeNote } from "../writtenNote.ts";
import { courseCallsOn } from "./calls.ts";
import { say } from "./requestPlans.words.ts";
import { agreedDeadlineOf, TIME_TO_DISPUTE } from "./state.ts";

/** What `planRequestPayment` takes. With neither a milestone nor an amount, it asks for all that is left. */
export interface NewRequest extends AgreementInput, NoteInput {
  /** A `position` from `milestonesOf`. They are paid in order, so it also asks for any before it that are unpaid. */
  milestone?: number | undefined;
  /** In all: it takes the place of any earlier request. */
  amount?: bigint | undefined;
}

interface Claim {
  amount: bigint;
  purpose: Value | undefined;
}

async function claimOf(hall: Hall, agreement: Agreement, { milestone, amount }: NewRequest): Promise<Claim> {
  const { firstStake, asset } = agreement;
  if (milestone === undefined) {
    const asked = inField("amount", () => checkAmount(amount ?? firstStake, asset, { max: firstStake }));
    return { amount: asked, purpose: asked === firstStake ? say("request.allLeft") : undefined };
  }
  if (amount !== undefined) throw new GuildhallError("InvalidInput", say("request.both"), { field: "amount" });

  const record = await getAgreementRecord(hall, { agreement });
  if (!record.complete) throw new GuildhallError("HistoryMissing", say("request.unread"), { field: "milestone" });
  if (record.lastBlock !== agreement.lastBlock) throw outdated();
  const unpaid = milestonesOf(agreement, record).filter((one) => one.position <= milestone && one.stage !== "paid");
  if (unpaid.at(-1)?.position !== milestone) {
    throw new GuildhallError("InvalidInput", say("request.noMilestone"), { field: "milestone" });
  }
  const owing = unpaid.reduce((sum, one) => sum + one.amount - one.paid, 0n);
  return { amount: least(owing, firstStake), purpose: asList(unpaid.map(({ name }) => asText(name))) };
}

function earlierRequest({ details, asset }: Agreement, asked: bigint): Message[] {
  if (!details?.request) return [];
  const earlier = asAmount(details.request.amount, asset);
  return [say(asked > details.request.amount ? "request.includes" : "request.replaces", { earlier })];
}

function requestWarnings(agreement: Agreement, asked: bigint, now: number): Message[] {
  const { details, firstStake, asset, paysSecondAtDeadline } = agreement;
  const dueBefore = details?.request?.dueAt;
  const warnings = dueBefore === undefined ? [] : [say("request.restarts", { time: asTime(dueBefore) })];
  const deadline = agreedDeadlineOf(agreement);
  if (deadline === undefined || paysSecondAtDeadline) return warnings;

  const time = asTime(deadline);
  if (asked < firstStake && hasPassed(deadline, now + Math.max((details?.reviewDays ?? 0) * DAY, TIME_TO_DISPUTE))) {
    const rest = asAmount(firstStake - asked, asset);
    warnings.push(say("request.lastChance", { time, rest, buyer: personIn(agreement, "first") }));
  }
  // Anything that the buyer does first changes the digest, which voids the request and gives no time to dispute.
  if (hasPassed(deadline, now + TIME_TO_DISPUTE)) warnings.push(say("request.closeCall", { time }));
  return warnings;
}

/**
 * The seller marks work as delivered and asks to be paid. With a review period, silence then pays it.
 *
 * @example
 * await planRequestPayment(hall, { account: seller, agreement: 7n, milestone: 0, text: "The sketches are with you." });
 */
export async function planRequestPayment(hall: Hall, input: NewRequest): Promise<WordedPlan> {
  const claimed = { milestone: v.optional(v.pipe(v.number(), v.integer())), amount: v.optional(v.bigint()) };
  checkArguments(hall, input, { ...AGREEMENT_INPUT, ...NOTE_INPUT, ...claimed });
  const { agreement, now } = await requireAction(hall, input, "request");
  const claim = await claimOf(hall, agreement, input);
  const note = await writeNote(hall, agreement, input);

  const amount = asAmount(claim.amount, agreement.asset);
  const buyer = personIn(agreement, "first");
  const reviewDays = agreement.details?.reviewDays ?? 0;
  const sentences = [
    say("request.asks", { buyer, amount }),
    ...earlierRequest(agreement, claim.amount),
    reviewDays > 0
      ? say("request.review", { period: asDays(reviewDays), time: asTime(now + reviewDays * DAY) })
      : say("request.onlyTells"),
    ...payeeMessages(agreement, ["second"]),
    ...note.sentences,
  ];
  const rows = [
    { label: say("request.from"), value: buyer },
    ...(claim.purpose ? [{ label: say("request.for"), value: claim.purpose }] : []),
    ...note.rows,
  ];
  return makePlan(input.account, courseCallsOn(hall, agreement).request(claim.amount, note.sealed), {
    title: say("request.title"),
    sentences,
    warnings: [...requestWarnings(agreement, claim.amount, now), ...note.warnings],
    receipt: { amount, rows, next: sentences.slice(1) },
    confirm: say("request.confirm", { amount }),
    done: say("request.done"),
  });
}

function requestIn({ details }: Agreement): PaymentRequest {
  if (!details?.request) throw refusal("NoRequest");
  return details.request;
}

/**
 * The seller takes back a request for payment.
 *
 * @example
 * await planWithdrawRequest(hall, { account: seller, agreement: 7n });
 */
export async function planWithdrawRequest(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement, now } = await requireAction(hall, input, "withdrawRequest");
  const request = requestIn(agreement);
  const amount = asAmount(request.amount, agreement.asset);
  const deadline = agreedDeadlineOf(agreement);
  const isLate = deadline !== undefined && hasPassed(deadline, now);
  const holdsOpen = isLate && request.dueAt !== undefined && !agreement.paysSecondAtDeadline;

  const sentences = [say("withdraw.effect", { amount })];
  return makePlan(input.account, courseCallsOn(hall, agreement).withdrawRequest(), {
    title: say("withdraw.title"),
    sentences,
    warnings: [
      ...(amountDue(agreement, now) > 0n ? [say("withdraw.due", { amount })] : []),
      ...(isLate ? [say("withdraw.tooLate", { time: asTime(deadline) })] : []),
      ...(holdsOpen ? [say("withdraw.closes", { buyer: personIn(agreement, "first") })] : []),
    ],
    receipt: { rows: [], next: sentences },
    done: say("withdraw.done"),
  });
}

/** What `planAskForChanges` takes. It needs words or files. */
export interface ChangesAsked extends AgreementInput, NoteInput {}

/** The deadline once a request has been refused at the chain time `now`. */
function deadlineAfterRefusal(agreement: Agreement, now: number): number | undefined {
  const kept = agreement.paysSecondAtDeadline ? agreement.deadline : agreedDeadlineOf(agreement);
  return kept !== undefined && agreement.details?.reviewDays ? Math.max(kept, now + TIME_TO_DISPUTE) : kept;
}

/**
 * The buyer turns a request down and says why. That stops its review period.
 *
 * @example
 * await planAskForChanges(hall, { account: buyer, agreement: 7n, text: "The blue is too dark." });
 */
export async function planAskForChanges(hall: Hall, input: ChangesAsked): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, ...NOTE_INPUT });
  const { agreement, now } = await requireAction(hall, input, "refuseRequest");
  const note = await writeNote(hall, agreement, input, { label: say("refuse.reason") });
  if (note.sealed === "") throw new GuildhallError("BlankText", say("refuse.blank"), { field: "text" });

  const seller = personIn(agreement, "second");
  const deadline = deadlineAfterRefusal(agreement, now);
  const time = deadline === undefined || hasPassed(deadline, now) ? undefined : asTime(deadline);
  const sentences = [
    say("refuse.effect", { amount: asAmount(requestIn(agreement).amount, agreement.asset), seller }),
    say(hasPassed(agreedDeadlineOf(agreement), now) ? "refuse.disputeOnly" : "refuse.again"),
    ...(time ? [say("refuse.until", { time })] : []),
    ...note.sentences,
  ];
  return makePlan(input.account, courseCallsOn(hall, agreement).refuseRequest(note.sealed), {
    title: say("refuse.title"),
    sentences,
    warnings: [
      ...(time && agreement.paysSecondAtDeadline ? [say("refuse.stillPays", { time, seller })] : []),
      ...note.warnings,
    ],
    receipt: { rows: note.rows, next: sentences },
    done: say("refuse.done"),
  });
}

/** What to call `planPayRequest` for this account. */
export function payRequestLabel(agreement: Agreement, account: AgreementInput["account"] | undefined): Message {
  const amount = asAmount(agreement.details?.request?.amount ?? 0n, agreement.asset);
  return say(partyIn(agreement, account) === "second" ? "pay.collect" : "pay.confirm", { amount });
}

/**
 * Anyone pays out a request whose review period has passed with no answer. Before then the buyer pays it with
 * `planRelease`.
 *
 * @example
 * await planPayRequest(hall, { account: anyone, agreement: 7n });
 */
export async function planPayRequest(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement, now } = await requireAction(hall, input, "payRequest");
  const { pot, asset } = agreement;
  const due = amountDue(agreement, now);
  const left = due === pot ? say("pay.all") : say("pay.rest", { rest: asAmount(pot - due, asset) });
  return makePlan(input.account, courseCallsOn(hall, agreement).payRequest(), {
    title: say("pay.title"),
    sentences: [
      say("pay.goes", { amount: asAmount(due, asset), payee: personIn(agreement, "second") }),
      ...payeeMessages(agreement, ["second"]),
      left,
    ],
    receipt: { ...payout(agreement, { toFirst: 0n, toSecond: due }), next: [say("pay.earned"), left] },
    confirm: payRequestLabel(agreement, input.account),
    done: say("pay.done"),
  });
}
