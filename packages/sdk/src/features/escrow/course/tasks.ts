// The sources of tasks that only the second edition has.
import { hasPassed } from "../../../values/time.ts";
import { amountDue } from "../agreement.ts";
import { type Need, type Situation, soonest } from "../situation.ts";
import { liveChange, openQuestion, openRefusal } from "./state.ts";
import { say } from "./tasks.words.ts";

export function deliveryToReview({ agreement, party, now, can, amount }: Situation): Need | undefined {
  const request = agreement.details?.request;
  if (party !== "first" || !request || !can("refuseRequest") || hasPassed(agreement.deadline, now)) return undefined;
  const values = { amount: amount(request.amount) };
  return {
    kind: "review",
    instance: `${request.madeAt}`,
    action: say("review", values),
    due: request.dueAt ?? agreement.deadline,
    ifIgnored: request.dueAt === undefined ? say("unpaid") : say("silencePays", values),
  };
}

/** After the deadline, closing the agreement pays it too. */
export function requestToPayOut({ agreement, party, now, can, amount }: Situation): Need | undefined {
  if (!party || !can("payRequest") || can("expire")) return undefined;
  const due = amountDue(agreement, now);
  const values = { amount: amount(due) };
  const instance = `${agreement.details?.request?.madeAt}`;
  if (party === "second") {
    return { kind: "due", instance, action: say("collect", values), due: undefined, ifIgnored: say("collectWaits") };
  }
  if (due === agreement.pot) return undefined;
  return {
    kind: "pay-out",
    instance,
    action: say("payOut", values),
    due: agreement.deadline,
    ifIgnored: say("blocked"),
  };
}

export function changesToMake({ agreement, party, record, can, amount }: Situation): Need | undefined {
  if (party !== "second" || !can("dispute") || !openRefusal(agreement, record)) return undefined;
  const { deadline, details, firstStake, paysSecondAtDeadline } = agreement;
  const waits = say(paysSecondAtDeadline ? "refusedPays" : "refusedWaits");
  return {
    kind: "changes",
    instance: `${record?.events.filter(({ kind }) => kind === "RequestRefused").length}`,
    action: say(can("request") ? "redeliver" : "disputeRefusal"),
    due: can("request") ? details?.agreedDeadline : deadline,
    ifIgnored: deadline === undefined || paysSecondAtDeadline ? waits : say("refusedBack", { pot: amount(firstStake) }),
  };
}

export function changeToAnswer({ agreement, now, can }: Situation): Need | undefined {
  const change = liveChange(agreement, now);
  if (!change || !can("acceptChange")) return undefined;
  const { deadline } = agreement;
  return {
    kind: "proposal",
    instance: [change.deadline, change.arbitrator, change.expiry].join("-"),
    action: say("proposal"),
    due: soonest(change.expiry, change.deadline, hasPassed(deadline, now) ? undefined : deadline),
    ifIgnored: say("proposalLapses"),
  };
}

export function roleToAnswer({ agreement, can }: Situation): Need | undefined {
  if (!can("answerRole") || agreement.details?.answer) return undefined;
  return { kind: "role", action: say("role"), due: agreement.deadline, ifIgnored: say("roleUnknown") };
}

export function arbitratorToReplace({ agreement, now, can }: Situation): Need | undefined {
  const { details, deadline, arbitrator } = agreement;
  if (details?.answer !== "declined" || !can("proposeChange") || hasPassed(deadline, now)) return undefined;
  if (liveChange(agreement, now)?.arbitrator) return undefined;
  return { kind: "declined", instance: arbitrator, action: say("replace"), due: deadline, ifIgnored: say("declined") };
}

export function questionToAnswer({ agreement, account, now, record }: Situation): Need | undefined {
  if (!openQuestion(agreement, account, record) || hasPassed(agreement.deadline, now)) return undefined;
  return {
    kind: "question",
    instance: `${record?.events.filter(({ kind }) => kind === "Asked").length}`,
    action: say("question"),
    due: agreement.deadline,
    ifIgnored: say("unanswered"),
  };
}
