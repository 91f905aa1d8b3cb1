import { hasPassed } from "../../../values/time.ts";
import type { Agreement } from "../agreement.ts";
import { agreedDeadlineOf } from "../course/state.ts";
import type { DecodedCall } from "../signed/forwarder.ts";

/** The times from which the contract refuses a call, or from which someone else can make it pointless. Zero is none. */
function limitsOf(call: DecodedCall, agreement: Agreement | undefined): (number | undefined)[] {
  if (call.functionName === "newAgreement" || call.functionName === "newAgreementWithReview") {
    return [call.args[0].deadline, call.args[0].payBy];
  }
  if (!agreement) return [];
  const { deadline, offer, details } = agreement;
  const dueAt = details?.request?.dueAt;
  switch (call.functionName) {
    case "payRequest":
    case "expire":
    case "sendCredit":
    case "withdrawCredit":
    case "cancel":
    case "refund":
      return [];
    case "request":
      return [agreedDeadlineOf(agreement), dueAt];
    case "dispute":
    case "refuseRequest":
      return [deadline, dueAt];
    case "offer":
      return [deadline, dueAt, call.args[3]];
    case "accept":
      return [deadline, dueAt, offer?.expiry];
    case "proposeChange":
      return [deadline, call.args[1], call.args[3]];
    case "acceptChange":
      return [deadline, details?.change?.expiry, details?.change?.deadline];
    case "extend":
      return [deadline, call.args[1]];
    case "complete":
    case "rule":
    case "ruleWithReasons":
    case "ruleAsPanel":
      return [agreedDeadlineOf(agreement)];
    default:
      // From the deadline on, anyone can close the agreement.
      return [deadline];
  }
}

/** The first time still ahead of `now` by which a call has to be mined. */
export function deadlineOf(call: DecodedCall, agreement: Agreement | undefined, now: number): number | undefined {
  const ahead = limitsOf(call, agreement).filter((time): time is number => Boolean(time) && !hasPassed(time, now));
  return ahead.length > 0 ? Math.min(...ahead) : undefined;
}
