// What a jury of the second edition can ask of an account. A juror's vote is among the ballots' tasks.
import { hasPassed } from "../../../values/time.ts";
import { asTime } from "../../../words/message.ts";
import { countHearing } from "../../jury/index.ts";
import type { Need, Situation } from "../situation.ts";
import { gainBySettling, seatIn } from "./actions.ts";
import { say } from "./tasks.words.ts";

/** The time for it can be a few hours, so a party is told before it begins. */
export function caseToSettle({ agreement, account, party, now, amount }: Situation): Need | undefined {
  const { hearing, ballotId, deadline: due } = agreement;
  const gain = gainBySettling(agreement, account);
  if (!hearing || gain <= 0n) return undefined;
  const { canSettle, settlesFrom } = countHearing(hearing, now);
  const ifIgnored = say(party ? "partyLoses" : "jurorLoses", { amount: amount(gain) });
  const instance = `${ballotId}`;
  if (canSettle) return { kind: "settle-case", instance, action: say("settle"), due, ifIgnored };
  if (!party || settlesFrom === undefined) return undefined;
  return { kind: "settle-later", instance, action: say("settleFrom", { time: asTime(settlesFrom) }), due, ifIgnored };
}

export function seatToAnswer({ agreement, account, now }: Situation): Need | undefined {
  const seat = seatIn(agreement, account);
  if (!seat || seat.answer || agreement.status === "Disputed" || hasPassed(agreement.deadline, now)) return undefined;
  return { kind: "seat", action: say("seat"), due: agreement.deadline, ifIgnored: say("seatUnknown") };
}
