// The timeline's sentences for what only the second edition can do.
import type { Address } from "viem";
import { asAccount, asAmount, asTime, type Message } from "../../words/message.ts";
import type { Agreement } from "./agreement.ts";
import { say } from "./courseEvents.words.ts";
import { accountIn } from "./people.ts";
import type { CourseEvent } from "./record.ts";

export function courseMessages(agreement: Agreement, event: CourseEvent & { by: Address }): Message[] {
  const by = accountIn(agreement, event.by);
  const amount = asAmount("amount" in event ? event.amount : 0n, agreement.asset);
  switch (event.kind) {
    case "ToppedUp":
      return [say("toppedUp", { by, amount })];
    case "Requested":
      return [say("requested", { by, amount }), ...(event.dueAt ? [say("dueAt", { time: asTime(event.dueAt) })] : [])];
    case "RequestWithdrawn":
      return [say("requestWithdrawn", { by })];
    case "RequestRefused":
      return [say("refused", { by })];
    case "RequestUnanswered":
      return [say("unanswered", { amount })];
    case "ChangeProposed":
      return [
        ...(event.deadline ? [say("proposedDeadline", { by, time: asTime(event.deadline) })] : []),
        ...(event.arbitrator ? [say("proposedArbitrator", { by, arbitrator: asAccount(event.arbitrator) })] : []),
      ];
    case "ChangeWithdrawn":
      return [say("changeWithdrawn", { by })];
    case "Changed":
      return [
        say("changed", { by, arbitrator: asAccount(event.arbitrator) }),
        ...(event.deadline ? [say("deadline", { time: asTime(event.deadline) })] : []),
      ];
    case "Extended":
      return [say("extended", { by, time: asTime(event.deadline) })];
    case "PayeeNamed":
      return [say("payeeNamed", { by, payee: asAccount(event.payee) })];
    case "RoleAnswered":
      return [say(`answered.${event.answer}`, { by })];
    case "Asked": {
      const juror = agreement.jury?.address === event.by ? event.member : undefined;
      return [say("asked", { by: juror ? accountIn(agreement, juror) : by })];
    }
    case "ReasonsGiven":
      return [say("reasons", { by })];
  }
}
