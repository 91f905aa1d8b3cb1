import type { Hall } from "../../chain/hall.ts";
import { countRunoff } from "../../counting/runoff.ts";
import { countApproval } from "../../counting/tally.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { type Ballot, formatWeight } from "./ballot.ts";
import { areValidChoices } from "./choices.ts";
import { getRoll } from "./publishedRoll.ts";
import { type BallotResult, getBallotResult, resultOf } from "./result.ts";
import type { Voter } from "./rollPage.ts";
import { type CastVote, getVoteHistory, standingVotes } from "./votes.ts";

export interface RecountProgress {
  voters: { read: number; total: number };
  votes: { read: number; total: number };
}

export interface Recount {
  /** Whether the recount and the contract come to the same figures and the same result. */
  agrees: boolean;
  /** Each disagreement, in a sentence. */
  differences: string[];
  /** Each voter's latest vote, with the weight that the roll gives them. The exports take these. */
  votes: CastVote[];
  /** How many votes a later one replaced. */
  replaced: number;
  turnout: bigint;
  abstained: bigint;
  /** On a ranked ballot, first preferences. */
  tallies: bigint[];
  /** There is none unless the ballot is Closed. */
  result: BallotResult | undefined;
}

const sum = (weighted: readonly { weight: bigint }[]) => weighted.reduce((total, { weight }) => total + weight, 0n);

/** Applies the ballot's rules to the events, and says which of them the contract should have refused. */
function admit(ballot: Ballot, roll: readonly Voter[], history: readonly CastVote[]) {
  const weights = new Map(roll.map(({ address, weight }) => [address, weight]));
  const voted = new Set<string>();
  const faults: string[] = [];
  const admitted = history.flatMap((vote) => {
    const refuse = (fault: string) => {
      faults.push(`${vote.voter} ${fault}.`);
      return [];
    };
    const weight = weights.get(vote.voter);
    if (weight === undefined) return refuse("voted, but is not on the roll");
    if (!areValidChoices(ballot, vote.choices)) return refuse("cast a vote that the rules do not allow");
    if (voted.has(vote.voter) && !ballot.rules.changeable) return refuse("voted twice, though votes are final");
    if (weight !== vote.weight) faults.push(`${vote.voter} voted with another weight than the roll gives them.`);
    voted.add(vote.voter);
    return [{ ...vote, weight }];
  });
  return { admitted, faults };
}

function count(ballot: Ballot, votes: readonly CastVote[]) {
  const { rules, threshold } = ballot;
  const proposals = ballot.tallies.length;
  const isRanked = rules.method === "Ranked";
  const counted = isRanked ? votes.map(({ weight, choices }) => ({ weight, choices: choices.slice(0, 1) })) : votes;
  const { tallies, abstained, winners } = countApproval(proposals, counted);
  const turnout = sum(votes);

  const decide = (): BallotResult => {
    const without = (outcome: BallotResult["outcome"]) => ({ outcome, winners: [], rounds: [] });
    if (votes.length === 0) return without("NoVotes");
    if (turnout < rules.quorum) return without("NoQuorum");
    if (turnout === abstained) return without("NoVotes");
    if (threshold && tallies.every((weight) => weight < threshold.weight)) return without("Undecided");
    return resultOf(isRanked ? countRunoff(proposals, votes) : { winners });
  };
  return { turnout, abstained, tallies, result: ballot.status === "Closed" ? decide() : undefined };
}

const fingerprint = (result: BallotResult | undefined) =>
  result && [result.outcome, result.winners, ...result.rounds.map(({ tallies }) => tallies)].join(";");

/**
 * Counts a ballot again from its published roll and its vote events, and compares that with what the contract
 * counted. An open ballot is counted as it stood when `ballot` was read.
 *
 * @example
 * const { agrees, votes } = await recount(hall, await getBallot(hall, 7n));
 */
export async function recount(
  hall: Hall,
  ballot: Ballot,
  { onProgress }: { onProgress?: ((progress: RecountProgress) => void) | undefined } = {},
): Promise<Recount> {
  const progress = { voters: { read: 0, total: ballot.roll.published }, votes: { read: 0, total: ballot.voteCount } };
  const report = (part: keyof RecountProgress) => (read: number) => {
    const { total } = progress[part];
    progress[part] = { read: Math.min(read, total), total };
    onProgress?.({ ...progress });
  };
  const [roll, history, recorded] = await Promise.all([
    getRoll(hall, ballot, { onProgress: report("voters") }),
    getVoteHistory(hall, ballot, { onProgress: report("votes") }),
    getBallotResult(hall, ballot),
  ]);
  if (!history.complete) {
    throw new GuildhallError(
      "HistoryMissing",
      "Some of this ballot's votes are older than the records that the network connection keeps. A recount needs a node with full history.",
    );
  }
  report("votes")(ballot.voteCount);

  const { admitted, faults: differences } = admit(ballot, roll, history.events);
  const votes = standingVotes(admitted);
  const found = count(ballot, votes);

  const compare = (what: string, here: bigint | number, there: bigint | number | undefined) => {
    const show = (figure: bigint | number | undefined) =>
      typeof figure === "bigint" ? formatWeight(figure, ballot.roll) : figure;
    if (here !== there) differences.push(`${what}: ${show(here)} in the recount, ${show(there)} in the contract.`);
  };
  compare("Voters on the roll", roll.length, ballot.roll.published);
  compare("The roll's weight", sum(roll), ballot.roll.totalWeight);
  compare("Voters who took part", votes.length, ballot.voteCount);
  compare("Turnout", found.turnout, ballot.turnout);
  compare("Abstentions", found.abstained, ballot.abstained);
  for (const [place, weight] of found.tallies.entries())
    compare(`Proposal ${place + 1}`, weight, ballot.tallies[place]);
  if (fingerprint(found.result) !== fingerprint(recorded)) {
    differences.push("The recount comes to another result than the contract's records give.");
  }
  return { agrees: differences.length === 0, differences, votes, replaced: admitted.length - votes.length, ...found };
}
