import { refusal } from "../errors/sentences.ts";

/** One vote, as it is counted. */
export interface WeightedVote {
  /** Proposal numbers, from 1, the most preferred first. None is an abstention. */
  choices: readonly number[];
  weight: bigint;
}

/** A count of one round. */
export interface Tally {
  /** The weight behind each proposal: proposal 1 comes first. */
  tallies: bigint[];
  abstained: bigint;
  /** The proposal that won, or all that tied. Empty if nobody voted for any. */
  winners: number[];
}

export function checkVotes(proposalCount: number, votes: readonly WeightedVote[], mostChoices = proposalCount): void {
  const isProposal = (choice: number) => Number.isInteger(choice) && choice >= 1 && choice <= proposalCount;
  for (const { choices, weight } of votes) {
    const fits = choices.length <= mostChoices && choices.every(isProposal) && new Set(choices).size === choices.length;
    if (!fits || weight < 0n) throw refusal("InvalidChoices");
  }
}

export const weightOf = (votes: readonly WeightedVote[]): bigint => votes.reduce((sum, { weight }) => sum + weight, 0n);

function tally(proposalCount: number, votes: readonly WeightedVote[], mostChoices: number): Tally {
  checkVotes(proposalCount, votes, mostChoices);
  const tallies = new Array<bigint>(proposalCount).fill(0n);
  for (const { choices, weight } of votes) {
    for (const choice of choices) tallies[choice - 1] = (tallies[choice - 1] ?? 0n) + weight;
  }
  const most = tallies.reduce((high, next) => (next - high > 0n ? next : high), 0n);
  return {
    tallies,
    abstained: weightOf(votes.filter(({ choices }) => choices.length === 0)),
    winners: tallies.flatMap((weight, position) => (weight === most && most > 0n ? [position + 1] : [])),
  };
}

/** Counts votes that each name one proposal at most. */
export const countSingle = (proposalCount: number, votes: readonly WeightedVote[]): Tally =>
  tally(proposalCount, votes, 1);

/** Gives each vote's whole weight to every proposal that it names. */
export const countApproval = (proposalCount: number, votes: readonly WeightedVote[]): Tally =>
  tally(proposalCount, votes, proposalCount);
