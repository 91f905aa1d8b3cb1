// Where a request or a proposal stands, and what comes of it if nobody acts.
import { hasPassed } from "../../../values/time.ts";
import { asAccount, asAmount, asTime, type Message } from "../../../words/message.ts";
import { type Agreement, type ProposedChange, paysOutAtDeadline } from "../agreement.ts";
import { answerWarnings } from "../conditions.ts";
import { personIn } from "../people.ts";
import type { AgreementRecord } from "../record.ts";
import { say } from "./standing.words.ts";
import { openRefusal } from "./state.ts";

/** What the seller asks for, and how long the buyer has. Nothing if no request waits. */
export function describeRequest(agreement: Agreement, now: number): Message[] {
  const request = agreement.details?.request;
  if (!request) return [];
  const asks = say("requested", {
    seller: personIn(agreement, "second"),
    amount: asAmount(request.amount, agreement.asset),
  });
  if (request.dueAt === undefined) return [asks];
  const time = asTime(request.dueAt);
  const buyer = personIn(agreement, "first");
  return [asks, hasPassed(request.dueAt, now) ? say("due", { time }) : say("answerBy", { buyer, time })];
}

/** Who proposes what, and until when. */
export function describeChange(agreement: Agreement, change: ProposedChange): Message {
  const values = { by: personIn(agreement, change.by), time: asTime(change.expiry) };
  const deadline = asTime(change.deadline ?? 0);
  if (!change.arbitrator) return say("newDeadline", { ...values, deadline });
  const arbitrator = asAccount(change.arbitrator);
  return change.deadline === undefined
    ? say("newArbitrator", { ...values, arbitrator })
    : say("newBoth", { ...values, deadline, arbitrator });
}

/** What a live agreement's standing has to add in the second edition. */
export function courseStands(agreement: Agreement, now: number, record: AgreementRecord | undefined): Message[] {
  const { details, deadline, status } = agreement;
  if (!details || status === "Closed") return [];
  if (hasPassed(deadline, now)) return details.request?.dueAt ? describeRequest(agreement, now) : [];
  const { agreedDeadline } = details;
  const isHeldOpen = deadline !== undefined && agreedDeadline !== undefined && hasPassed(agreedDeadline, now);
  return [
    ...describeRequest(agreement, now),
    ...(openRefusal(agreement, record) ? [say("refused", { buyer: personIn(agreement, "first") })] : []),
    ...(isHeldOpen ? [say("heldOpen", { agreed: asTime(agreedDeadline), time: asTime(deadline) })] : []),
    ...answerWarnings(agreement),
  ];
}

/** @param otherwise What happens if nobody acts, leaving any request aside. */
export function requestLeftAlone(agreement: Agreement, now: number, otherwise: Message): Message[] {
  const { details, deadline, pot, asset } = agreement;
  const request = details?.request;
  if (!request || hasPassed(deadline, now)) return [otherwise];
  if (request.dueAt === undefined || deadline === undefined) return [say("neverDue"), otherwise];

  const values = { amount: asAmount(request.amount, asset), seller: personIn(agreement, "second") };
  const paid = hasPassed(request.dueAt, now)
    ? say("dueWaits", values)
    : say("fallsDue", { ...values, time: asTime(request.dueAt) });
  if (request.amount === pot) return [paid];
  const payee = personIn(agreement, paysOutAtDeadline(agreement) ? "second" : "first");
  return [paid, say("restFrom", { time: asTime(deadline), rest: asAmount(pot - request.amount, asset), payee })];
}
