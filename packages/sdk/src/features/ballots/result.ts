import type { Hall } from "../../chain/hall.ts";
import { countRunoff, type Round } from "../../counting/runoff.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { isMoot } from "./actions.ts";
import { type Ballot, formatWeight } from "./ballot.ts";
import { getStoredVotes } from "./votes.ts";

export interface BallotResult {
  /** "Undecided" is a jury's: no proposal reached its threshold. */
  outcome: "Winner" | "Tie" | "NoQuorum" | "NoVotes" | "Undecided";
  /** The proposal that won, or all that tied. */
  winners: number[];
  /** Empty unless a runoff was counted. */
  rounds: Round[];
}

export const resultOf = ({ winners, rounds = [] }: { winners: number[]; rounds?: Round[] }): BallotResult => ({
  outcome: winners.length === 1 ? "Winner" : "Tie",
  winners,
  rounds,
});

/**
 * A closed ballot's result, from contract state alone. A runoff is counted here, from the stored rankings.
 * @returns `undefined` unless the ballot is Closed.
 */
export async function getBallotResult(hall: Hall, ballot: Ballot): Promise<BallotResult | undefined> {
  const { outcome, winners } = ballot;
  if (outcome !== "Runoff") return outcome && { outcome, winners, rounds: [] };

  const votes = await getStoredVotes(hall, ballot);
  // Behind one URL there can be several nodes, and one that lags would leave the last votes out.
  if (votes.length !== ballot.voteCount) {
    throw new GuildhallError("RpcUnavailable", "The network connection has not sent all of the votes. Try again.");
  }
  return resultOf(countRunoff(ballot.tallies.length, votes));
}

const named = (proposals: readonly string[], numbers: readonly number[]) =>
  new Intl.ListFormat("en-GB").format(numbers.map((number) => `“${proposals[number - 1]}”`));

/** A result in one sentence. */
export function describeResult(ballot: Ballot, proposals: readonly string[], result: BallotResult): string {
  const winners = named(proposals, result.winners);
  const turnout = formatWeight(ballot.turnout, ballot.roll);
  const quorum = formatWeight(ballot.rules.quorum, ballot.roll);
  const isJury = ballot.threshold?.chair === "jury";
  return {
    Winner: isJury ? `The verdict is ${winners}.` : `${winners} wins.`,
    Tie: `It is a tie between ${winners}.`,
    NoQuorum: `There is no winner: the turnout of ${turnout} is short of the quorum of ${quorum}.`,
    NoVotes: `There is no ${isJury ? "verdict" : "winner"}: ${ballot.voteCount === 0 ? "nobody voted" : "all who took part abstained"}.`,
    Undecided: `There is no ${isJury ? "verdict" : "winner"}: no proposal reached the votes that it needed.`,
  }[result.outcome];
}

/** Why a ballot for which `getBallotResult` gives nothing has no result. */
export function whyNoResult(ballot: Ballot): string {
  if (ballot.status === "Draft") return "This ballot is still a draft.";
  if (ballot.status === "Cancelled") return "This ballot was cancelled, and has no result.";
  return isMoot(ballot) ? "The agreement ended without a verdict." : "Voting is still open, so there is no result yet.";
}

/** How a round of a runoff ended, and how any tie for last place was settled. */
export function describeRound(proposals: readonly string[], round: Round, winners: readonly number[]): string {
  const { dropped, tieBreak } = round;
  if (dropped === undefined) {
    return winners.length === 1
      ? `${named(proposals, winners)} holds a majority of the votes still in play.`
      : `${named(proposals, winners)} are level.`;
  }
  const last = named(proposals, [dropped]);
  if (!tieBreak) return `${last} is last, and drops out.`;
  const reason =
    tieBreak.by === "earlierRound"
      ? `it was behind in round ${tieBreak.round}`
      : "no earlier round settles it and it is listed later";
  return `${named(proposals, tieBreak.tied)} tie for last. ${last} drops out, because ${reason}.`;
}
