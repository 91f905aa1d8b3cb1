import { checkVotes, type WeightedVote, weightOf } from "./tally.ts";

/** How a tie for last place was settled. Rounds are numbered from 1. */
export type TieBreak = { tied: number[] } & ({ by: "earlierRound"; round: number } | { by: "listOrder" });

/** One round of a runoff. */
export interface Round {
  /** The proposals still in the running. */
  standing: number[];
  /** The weight behind each proposal, proposal 1 first. Zero for those that are out. */
  tallies: bigint[];
  /** The weight of votes whose every choice is out. Abstentions are not part of it. */
  exhausted: bigint;
  /** The proposal that leaves after this round. The last round has none. */
  dropped?: number;
  tieBreak?: TieBreak;
}

/** A ranked count, round by round. */
export interface Runoff {
  rounds: Round[];
  abstained: bigint;
  /** The proposal that won, or the two that were level at the end. Empty if nobody voted for any. */
  winners: number[];
}

/**
 * Counts an instant runoff, dropping one proposal a round until one holds a majority of the weight still in play.
 *
 * @example
 * countRunoff(3, [{ choices: [3, 1], weight: 2n }, { choices: [1], weight: 3n }, { choices: [2], weight: 4n }]).winners; // [1]
 */
export function countRunoff(
  proposalCount: number,
  votes: readonly WeightedVote[],
  { withdrawn = [] }: { withdrawn?: readonly number[] } = {},
): Runoff {
  checkVotes(proposalCount, votes);
  const running = new Set(Array.from({ length: proposalCount }, (_, position) => position + 1));
  for (const proposal of withdrawn) running.delete(proposal);

  // Only a dropped proposal's pile is dealt again, and from where each vote left off, so the work is linear.
  type Held = WeightedVote & { next: number };
  const piles = Array.from({ length: proposalCount }, (): Held[] => []);
  const tallies = new Array<bigint>(proposalCount).fill(0n);
  let exhausted = 0n;
  const deal = (vote: Held) => {
    let choice = vote.choices[vote.next++];
    while (choice !== undefined && !running.has(choice)) choice = vote.choices[vote.next++];
    if (choice === undefined) {
      exhausted += vote.weight;
      return;
    }
    piles[choice - 1]?.push(vote);
    tallies[choice - 1] = (tallies[choice - 1] ?? 0n) + vote.weight;
  };

  const cast = votes.filter(({ choices }) => choices.length > 0);
  const castWeight = weightOf(cast);
  const abstained = weightOf(votes) - castWeight;
  for (const { choices, weight } of cast) deal({ choices, weight, next: 0 });

  const rounds: Round[] = [];
  for (;;) {
    const round: Round = { standing: [...running], tallies: [...tallies], exhausted };
    rounds.push(round);

    const inPlay = castWeight - exhausted;
    if (inPlay === 0n) return { rounds, abstained, winners: [] };
    const leader = round.standing.find((proposal) => heldIn(round, proposal) * 2n > inPlay);
    if (leader) return { rounds, abstained, winners: [leader] };
    if (running.size === 2) return { rounds, abstained, winners: round.standing };

    const last = findLast(round, rounds.slice(0, -1));
    Object.assign(round, last);
    running.delete(last.dropped);
    tallies[last.dropped - 1] = 0n;
    for (const vote of piles[last.dropped - 1]?.splice(0) ?? []) deal(vote);
  }
}

const heldIn = (round: Round, proposal: number) => round.tallies[proposal - 1] ?? 0n;

function lowest(round: Round, proposals: number[]): number[] {
  const least = proposals
    .map((proposal) => heldIn(round, proposal))
    .reduce((low, next) => (next - low < 0n ? next : low));
  return proposals.filter((proposal) => heldIn(round, proposal) === least);
}

function findLast(round: Round, earlier: Round[]): { dropped: number; tieBreak?: TieBreak } {
  const tied = lowest(round, round.standing);
  if (tied.length === 1) return { dropped: Math.max(...tied) };

  let level = tied;
  for (const [position, before] of [...earlier.entries()].reverse()) {
    level = lowest(before, level);
    if (level.length === 1) {
      return { dropped: Math.max(...level), tieBreak: { tied, by: "earlierRound", round: position + 1 } };
    }
  }
  return { dropped: Math.max(...level), tieBreak: { tied, by: "listOrder" } };
}
