import { hasPassed } from "../../values/time.ts";
import { inEnglish, worded } from "../../words/english.ts";
import { asTime, type Message } from "../../words/message.ts";
import { countHearing } from "../jury/index.ts";
import { ballotStatusAt, isMoot, isRollComplete } from "./actions.ts";
import { type Ballot, hearingIn } from "./ballot.ts";
import { say } from "./standing.words.ts";

/** What a voter must know before trusting this ballot. */
export const ballotWarningMessages = ({ threshold }: Ballot): Message[] =>
  threshold?.chair === "unknown" ? [say("unknownChair")] : [];

/** `ballotWarningMessages` in English. */
export const ballotWarnings = (ballot: Ballot): string[] => ballotWarningMessages(ballot).map(inEnglish);

/** Two of the three questions that a ballot's page answers first. `describeVoter` answers the third. */
export interface BallotStanding {
  /** Where this stands. */
  now: string;
  /** What happens, and when, if nobody acts. */
  ifNobodyActs: string;
  messages: { now: Message; ifNobodyActs: Message };
}

function sayDraft(ballot: Ballot): Message {
  const { size, published } = ballot.roll;
  if (size === 0) return say("draftNoRoll");
  return isRollComplete(ballot) ? say("draftWithRoll", { size }) : say("draftPartRoll", { published, size });
}

function endingOf({ threshold, turnout, rules, voteCount }: Ballot) {
  if (threshold) return threshold.chair === "jury" ? "noVerdict" : "noWinner";
  if (turnout < rules.quorum) return "noQuorum";
  return voteCount === 0 ? "noVotes" : "decided";
}

function sayStanding(ballot: Ballot, now: number): BallotStanding["messages"] {
  const { closesAt } = ballot.rules;
  const who = ballot.threshold?.chair === "jury" ? "jurors" : "voters";
  const count = { voted: ballot.voteCount, size: ballot.roll.size };
  const status = ballotStatusAt(ballot, now);

  if (status === "Cancelled") return { now: say("cancelled"), ifNobodyActs: say("final") };
  const hearing = isMoot(ballot) ? undefined : hearingIn(ballot);
  if (hearing && countHearing(hearing, now).lacking === 0 && !hearing.isRuled && !hasPassed(hearing.deadline, now)) {
    const stage = status === "Open" ? "open" : "over";
    return { now: say(`${stage}.jurors`, count), ifNobodyActs: say("unsettled", { time: asTime(hearing.deadline) }) };
  }
  if (hearing && status === "Open" && hearing.closesAt < hearing.deadline) {
    return {
      now: say("open.jurors", count),
      ifNobodyActs: say("closes.mayReopen", { time: asTime(hearing.closesAt) }),
    };
  }
  if (status === "Closed") return { now: say(`over.${who}`, count), ifNobodyActs: say("final") };
  if (status === "Draft") return { now: sayDraft(ballot), ifNobodyActs: say("staysDraft") };
  if (ballot.threshold?.chair === "jury" && ballot.threshold.replaced) {
    return { now: say("replaced"), ifNobodyActs: say("final") };
  }
  if (isMoot(ballot)) return { now: say("moot"), ifNobodyActs: say("final") };
  return {
    now: say(`open.${who}`, count),
    ifNobodyActs:
      closesAt === undefined ? say("staysOpen") : say(`closes.${endingOf(ballot)}`, { time: asTime(closesAt) }),
  };
}

/** Where a ballot stands at the chain's time `now`, and what happens if nobody acts. */
export const describeBallot = (ballot: Ballot, now: number): BallotStanding => worded(sayStanding(ballot, now));
