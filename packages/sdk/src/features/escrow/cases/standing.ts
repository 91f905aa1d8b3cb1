import { hasPassed } from "../../../values/time.ts";
import { asTime, type Message } from "../../../words/message.ts";
import { countHearing } from "../../jury/index.ts";
import type { Agreement } from "../agreement.ts";
import { needsBallot } from "./actions.ts";
import { say } from "./standing.words.ts";

/** How far a jury that goes by the median has got with a dispute, and when it can be settled. */
export function describeCase(agreement: Agreement, now: number): Message[] {
  const { hearing } = agreement;
  if (!hearing || hearing.isRuled || hasPassed(hearing.deadline, now)) return [];
  if (needsBallot(agreement, now)) return [say("secondBallot")];

  const { canSettle, settlesFrom } = countHearing(hearing, now);
  const voted = say("voted", { voted: hearing.voteCount, jurors: hearing.jurors });
  const deadline = asTime(hearing.deadline);
  if (canSettle) return [voted, say("settleNow", { deadline })];
  return settlesFrom === undefined ? [voted] : [voted, say("settleLater", { time: asTime(settlesFrom), deadline })];
}
