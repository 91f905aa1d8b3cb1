// What both methods of the single transferable vote take and give. Candidates and rounds are numbered from 1.
import type { WeightedVote } from "../tally.ts";

/** A count's totals have this many more decimals than the weights of its votes. */
export const STV_DECIMALS = 5;

/** One unit of weight, as a total. */
export const WHOLE = 10n ** BigInt(STV_DECIMALS);

/** How one of several level candidates was chosen. */
export type StvTie = { tied: number[] } & ({ by: "earlierRound"; round: number } | { by: "lot" });

/** What happens between one round and the next. */
export type StvTransfer =
  | { of: "excluded"; candidate: number; tie?: StvTie }
  /** The Scottish rules pass on one surplus at a time. */
  | { of: "surplus"; candidate: number; tie?: StvTie }
  /** Meek's method passes on all of them at once. */
  | { of: "surpluses" };

/** The totals at the end of one stage. With `exhausted` and `lostToRounding`, they add up to the votes cast. */
export interface StvRound {
  /** The candidates who are elected or still in the running. */
  standing: number[];
  /** Each candidate's total, candidate 1 first. Zero for those who are out. */
  tallies: bigint[];
  /** The votes, or parts of votes, that had no further choice. Blank papers are not part of it. */
  exhausted: bigint;
  lostToRounding: bigint;
  quota: bigint;
  /** Those who win a seat in this round, most votes first. One below the quota has no rival left. */
  elected: number[];
  /** The last round has none. */
  transfer?: StvTransfer;
}

export interface Contest {
  /** How many candidates are on the paper, the withdrawn included. */
  count: number;
  running: readonly number[];
  seats: number;
  /** Each has some weight and at least one choice, and names only those who are running. */
  papers: readonly WeightedVote[];
  /** Chooses one of those who are level after a round. */
  drawLot(tied: readonly number[], round: number): number;
}

export const totalOf = (tallies: readonly bigint[], candidate: number): bigint => tallies[candidate - 1] ?? 0n;

export function credit(tallies: bigint[], candidate: number, amount: bigint): void {
  tallies[candidate - 1] = totalOf(tallies, candidate) + amount;
}

export const sumOf = (amounts: readonly bigint[]): bigint => amounts.reduce((sum, amount) => sum + amount, 0n);

const mostFirst = (candidates: Iterable<number>, tallies: readonly bigint[]): number[] =>
  [...candidates].sort((a, b) => Math.sign(Number(totalOf(tallies, b) - totalOf(tallies, a))));

/** Those at one end of the count, and any within `margin` of them. */
export function atEnd(
  end: "most" | "fewest",
  { candidates, tallies, margin = 0n }: { candidates: readonly number[]; tallies: readonly bigint[]; margin?: bigint },
): number[] {
  const scoreOf = (candidate: number) => (end === "most" ? 1n : -1n) * totalOf(tallies, candidate);
  const best = scoreOf(candidates.reduce((leader, rival) => (scoreOf(rival) > scoreOf(leader) ? rival : leader)));
  return candidates.filter((candidate) => best - scoreOf(candidate) <= margin);
}

/** Takes the winners of a round out of `hopeful`: those with a quota, or everyone once there is a seat for each. */
export function elect(
  hopeful: Set<number>,
  { tallies, quota, vacancies }: { tallies: readonly bigint[]; quota: bigint; vacancies: number },
): number[] {
  const wins = (candidate: number) => hopeful.size <= vacancies || totalOf(tallies, candidate) >= quota;
  const elected = mostFirst(hopeful, tallies).filter(wins).slice(0, vacancies);
  for (const candidate of elected) hopeful.delete(candidate);
  return elected;
}
