import { asWeight, isWeighted } from "../../roll/figures.ts";
import { hasPassed } from "../../values/time.ts";
import { inEnglish } from "../../words/english.ts";
import { asTime, type Message } from "../../words/message.ts";
import { ballotStageAt, isMoot } from "./actions.ts";
import { type Ballot, hearingIn } from "./ballot.ts";
import type { Noun } from "./names.ts";
import { say } from "./rules.words.ts";

/** A ballot, or as much of one as there is before it is published. */
type Ruled = Pick<Ballot, "rules" | "roll"> & Partial<Pick<Ballot, "threshold" | "status" | "voteCount" | "winners">>;
type Tense = "now" | "past";

function sayMethod({ rules, roll, threshold }: Ruled, tense: Tense, noun: Noun): Message {
  const most = rules.maxChoices;
  if (rules.method === "Ranked") return say(`ranked.${tense}`, { noun });
  if (rules.method === "Approval")
    return most ? say(`capped.${tense}`, { noun, most }) : say(`approval.${tense}`, { noun });
  const hearing = hearingIn({ threshold });
  if (hearing) return say(`median.${tense}`, { votes: hearing.threshold });
  if (threshold) return say(`threshold.${tense}`, { noun, weight: asWeight(threshold.weight, roll) });
  return say(`single.${tense}`, { noun });
}

function sayQuorum({ rules: { quorum }, roll }: Ruled, tense: Tense): Message[] {
  // Weights have no scale until the roll is published.
  if (quorum === 0n || roll.size === 0) return [];
  if (isWeighted({ roll })) return [say(`quorumWeight.${tense}`, { weight: asWeight(quorum, roll) })];
  return [say(`quorumVoters.${tense}`, { count: Number(quorum) })];
}

function sayClosing({ rules: { closesAt, changeable } }: Ruled, now: number): Message {
  if (closesAt === undefined) return say("chairCloses");
  const time = asTime(closesAt);
  if (hasPassed(closesAt, now)) return say("timePassed", { time });
  return say(changeable ? "closesAt" : "closesAtOrFull", { time });
}

function sayLate(ballot: Ruled): Message[] {
  const hearing = hearingIn(ballot);
  return hearing && hearing.lateFrom < hearing.deadline ? [say("late", { time: asTime(hearing.lateFrom) })] : [];
}

function sayEnding({ rules, roll, threshold, status, voteCount, winners }: Ruled): Message {
  const wasCutShort = status === "Cancelled" || isMoot({ threshold });
  if (hearingIn({ threshold })?.isRuled) return say("ruled");
  if (threshold && winners?.length) return say("decided");
  if (rules.closesAt === undefined) return say(wasCutShort ? "hadNoTime" : "chairClosed");
  const time = asTime(rules.closesAt);
  if (wasCutShort) return say("wasToClose", { time });
  return !rules.changeable && voteCount === roll.size ? say("closedFull") : say("closedAt", { time });
}

/**
 * A ballot's rules, a message each, in the past tense once it has ended.
 * @param now The chain's time, if that is later than the read.
 */
export function ruleMessages(ballot: Ruled, now = 0, noun: Noun = "option"): Message[] {
  const { rules, threshold, status = "Draft" } = ballot;
  const isOver = ["Closed", "Cancelled"].includes(ballotStageAt({ status, rules, threshold }, now));
  const tense = isOver ? "past" : "now";
  return [
    sayMethod(ballot, tense, noun),
    say(rules.changeable ? `changeable.${tense}` : `final.${tense}`),
    ...sayQuorum(ballot, tense),
    ...(isOver ? [] : sayLate(ballot)),
    isOver ? sayEnding(ballot) : sayClosing(ballot, now),
  ];
}

/** `ruleMessages` in English. */
export const describeRules = (ballot: Ruled, now = 0): string[] => ruleMessages(ballot, now, "proposal").map(inEnglish);
