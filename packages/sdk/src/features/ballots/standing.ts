import { plural } from "../../values/time.ts";
import { isoTime } from "../../words/figures.ts";
import { ballotStatusAt, isMoot, isRollComplete } from "./actions.ts";
import type { Ballot } from "./ballot.ts";

/** What a voter must know before trusting this ballot. */
export const ballotWarnings = ({ threshold }: Ballot): string[] =>
  threshold?.chair === "unknown"
    ? [
        "The chair is a contract that Guildhall does not know, and its code can refuse any vote. This ballot is only as fair as that code.",
      ]
    : [];

export interface BallotStanding {
  /** Where this stands. */
  now: string;
  /** What happens, and when, if nobody acts. */
  ifNobodyActs: string;
}

const FINAL = "Nothing more happens. A ballot never reopens.";

export function describeBallot(ballot: Ballot, now: number): BallotStanding {
  const { roll, rules, threshold, voteCount } = ballot;
  const voted = `${voteCount.toLocaleString("en")} of ${plural(roll.size, threshold?.chair === "jury" ? "juror" : "voter")}`;
  const status = ballotStatusAt(ballot, now);

  if (status === "Cancelled")
    return { now: "The chair cancelled this ballot before anyone voted.", ifNobodyActs: FINAL };
  if (status === "Closed") return { now: `Voting is over. ${voted} took part.`, ifNobodyActs: FINAL };
  if (status === "Draft") {
    const partly = `${roll.published.toLocaleString("en")} of the roll's ${plural(roll.size, "voter")} are published.`;
    const progress = isRollComplete(ballot) ? `Its roll has ${plural(roll.size, "voter")}.` : partly;
    return {
      now: `This is a draft, which the chair can still change. ${roll.size === 0 ? "It has no roll yet." : progress}`,
      ifNobodyActs: "It stays a draft. Nobody can vote until the chair opens it.",
    };
  }
  if (isMoot(ballot)) {
    return { now: "The agreement ended without a verdict, so this ballot takes no more votes.", ifNobodyActs: FINAL };
  }

  const open = `Voting is open. ${voted} ${voteCount === 1 ? "has" : "have"} voted.`;
  if (rules.closesAt === undefined) {
    return { now: open, ifNobodyActs: "It stays open, with no result, until the chair picks the moment to close it." };
  }
  let ending = "and the votes cast by then decide it";
  if (voteCount === 0) ending = "with no votes and no winner";
  if (ballot.turnout < rules.quorum) ending = "short of its quorum, with no winner";
  if (threshold) ending = threshold.chair === "jury" ? "with no verdict, and the stakes go back" : "with no winner";
  return { now: open, ifNobodyActs: `It closes at ${isoTime(rules.closesAt)}, ${ending}.` };
}
