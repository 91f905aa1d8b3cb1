import type { Hall } from "../../chain/hall.ts";
import { countRunoff, type Round } from "../../counting/runoff.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { asWeight } from "../../roll/figures.ts";
import { checkArguments } from "../../values/arguments.ts";
import { inEnglish } from "../../words/english.ts";
import type { Message } from "../../words/message.ts";
import { countHearing, type Hearing, shareLabels } from "../jury/index.ts";
import { isMoot } from "./actions.ts";
import { type Ballot, hearingIn } from "./ballot.ts";
import { type BallotInput, ballotInput } from "./inputs.ts";
import { listNames, type Noun, type ProposalNames } from "./names.ts";
import { ballotOf } from "./reads.ts";
import { say } from "./result.words.ts";
import { getStoredVotes } from "./votes.ts";

/** How a closed ballot came out. */
export interface BallotResult {
  /** "Undecided" is a jury's: it gave no verdict. Its median is a "Tie" if it is halfway between two proposals. */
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
 *
 * @example
 * const winners = (await getBallotResult(hall, { ballot: 7n }))?.winners;
 */
export async function getBallotResult(hall: Hall, input: BallotInput): Promise<BallotResult | undefined> {
  checkArguments(hall, input, ballotInput);
  const ballot = await ballotOf(hall, input.ballot);
  const { outcome, winners } = ballot;
  if (outcome !== "Runoff") return outcome && { outcome, winners, rounds: [] };

  const votes = await getStoredVotes(hall, ballot);
  // Behind one URL there can be several nodes, and one that lags would leave the last votes out.
  if (votes.length !== ballot.voteCount) {
    throw new GuildhallError("RpcUnavailable", say("votesMissing"));
  }
  return resultOf(countRunoff(ballot.tallies.length, votes));
}

function whyUndecided(ballot: Ballot, hearing: Hearing): Message {
  if (countHearing(hearing, 0).lacking > 0) return say("tooFewJurors", { votes: hearing.threshold });
  return isMoot(ballot) ? whyNoResult(ballot) : say("unsettled");
}

/** A result in one sentence. */
export function resultMessage(
  ballot: Ballot,
  proposals: ProposalNames,
  result: BallotResult,
  noun: Noun = "option",
): Message {
  const { roll, rules, turnout } = ballot;
  const winners = listNames(proposals, result.winners);
  const sought = ballot.threshold?.chair === "jury" ? "verdict" : "winner";
  const hearing = hearingIn(ballot);
  switch (result.outcome) {
    case "Winner":
      return say(sought === "verdict" ? "verdict" : "wins", { winner: winners });
    case "Tie":
      return say(hearing ? "halfway" : "tie", { winners });
    case "NoQuorum":
      return say("noQuorum", { turnout: asWeight(turnout, roll), quorum: asWeight(rules.quorum, roll) });
    case "NoVotes":
      return say(ballot.voteCount === 0 ? `nobodyVoted.${sought}` : `allAbstained.${sought}`);
    case "Undecided":
      return hearing ? whyUndecided(ballot, hearing) : say(`undecided.${sought}`, { noun });
  }
}

/** The verdict of a jury that goes by the median, once it is in. It needs no text and no further read. */
export function medianVerdict(ballot: Ballot): Message | undefined {
  const hearing = hearingIn(ballot);
  return hearing?.isRuled ? resultMessage(ballot, shareLabels(hearing), resultOf(ballot)) : undefined;
}

/** `resultMessage` in English. */
export const describeResult = (ballot: Ballot, proposals: readonly string[], result: BallotResult): string =>
  inEnglish(resultMessage(ballot, proposals, result, "proposal"));

/** Why a ballot for which `getBallotResult` gives nothing has no result. */
export function whyNoResult(ballot: Ballot): Message {
  if (ballot.status === "Draft") return say("stillDraft");
  if (ballot.status === "Cancelled") return say("cancelled");
  if (ballot.threshold?.chair === "jury" && ballot.threshold.replaced) return say("replaced");
  return say(isMoot(ballot) ? "moot" : "stillOpen");
}

/** How a round of a runoff ended, and how any tie for last place was settled. */
export function roundMessage(proposals: ProposalNames, round: Round, winners: readonly number[]): Message {
  const { dropped, tieBreak } = round;
  if (dropped === undefined) {
    const names = listNames(proposals, winners);
    return winners.length === 1 ? say("majority", { winner: names }) : say("level", { winners: names });
  }
  const last = listNames(proposals, [dropped]);
  if (!tieBreak) return say("dropsOut", { last });
  const tied = listNames(proposals, tieBreak.tied);
  return tieBreak.by === "earlierRound"
    ? say("behindEarlier", { tied, last, round: tieBreak.round })
    : say("listedLater", { tied, last });
}

/** `roundMessage` in English. */
export const describeRound = (proposals: readonly string[], round: Round, winners: readonly number[]): string =>
  inEnglish(roundMessage(proposals, round, winners));
