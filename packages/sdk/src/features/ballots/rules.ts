import { hasPassed, plural } from "../../values/time.ts";
import { isoTime } from "../../words/figures.ts";
import { ballotStageAt, isMoot } from "./actions.ts";
import { type Ballot, formatWeight, isWeighted } from "./ballot.ts";

/** A ballot, or as much of one as there is before it is published. */
type Ruled = Pick<Ballot, "rules" | "roll"> & Partial<Pick<Ballot, "threshold" | "status" | "voteCount" | "winners">>;

function describeMethod({ rules, roll, threshold }: Ruled, isOver: boolean): string {
  const say = (present: string, past: string) => (isOver ? past : present);
  if (rules.method === "Ranked") {
    return say(
      "Each voter ranks the proposals. The last-placed one drops out and its votes move on, until one has a majority.",
      "Each voter could rank the proposals. The last-placed one was to drop out and its votes move on, until one had a majority.",
    );
  }
  const wins = say("wins", "was to win");
  if (rules.method === "Approval") {
    const cap = rules.maxChoices
      ? `up to ${plural(rules.maxChoices, "proposal")}`
      : `as many proposals as they ${say("like", "liked")}`;
    return `Each voter ${say("approves", "could approve")} ${cap}. The proposal with the most approval ${wins}.`;
  }
  const winner = threshold
    ? `The first to reach ${formatWeight(threshold.weight, roll)} votes ${wins} at once.`
    : `The one with the most votes ${wins}.`;
  return `Each voter ${say("picks", "could pick")} one proposal. ${winner}`;
}

function describeClosing({ rules: { closesAt, changeable } }: Ruled, now: number): string {
  if (closesAt === undefined) return "There is no closing time: the chair picks the moment that voting ends.";
  if (hasPassed(closesAt, now)) {
    return `The closing time, ${isoTime(closesAt)}, has passed. The chair must set a new one before opening.`;
  }
  return `Voting closes by itself at ${isoTime(closesAt)}${changeable ? "" : ", or once everyone has voted"}.`;
}

function describeEnding({ rules, roll, threshold, status, voteCount, winners }: Ruled): string {
  const wasCutShort = status === "Cancelled" || isMoot({ threshold });
  if (threshold && winners?.length) return "Voting closed with the vote that decided it.";
  if (rules.closesAt === undefined) return wasCutShort ? "There was no closing time." : "The chair closed the voting.";
  if (wasCutShort) return `Voting was to close at ${isoTime(rules.closesAt)}.`;
  if (!rules.changeable && voteCount === roll.size) return "Voting closed once everyone had voted.";
  return `Voting closed at ${isoTime(rules.closesAt)}.`;
}

/**
 * A ballot's rules, a sentence each, in the past tense once it has ended.
 * @param now The chain's time, if that is later than the read.
 */
export function describeRules(ballot: Ruled, now = 0): string[] {
  const { rules, roll, threshold, status = "Draft" } = ballot;
  const isOver = ["Closed", "Cancelled"].includes(ballotStageAt({ status, rules, threshold }, now));
  const quorum = isWeighted(ballot)
    ? `a weight of ${formatWeight(rules.quorum, roll)}`
    : plural(Number(rules.quorum), "voter");
  const changes = isOver
    ? "A vote could be changed until the voting closed."
    : "A vote can be changed until the voting closes.";
  return [
    describeMethod(ballot, isOver),
    rules.changeable ? changes : `A vote ${isOver ? "was" : "is"} final.`,
    // Weights have no scale until the roll is published.
    ...(rules.quorum > 0n && roll.size > 0
      ? [`A winner ${isOver ? "needed" : "needs"} a turnout of at least ${quorum}, abstentions included.`]
      : []),
    isOver ? describeEnding(ballot) : describeClosing(ballot, now),
  ];
}
