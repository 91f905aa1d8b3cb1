import type { Round } from "../../counting/runoff.ts";
import type { Ballot } from "./ballot.ts";

/**
 * A part of a whole as a percentage, rounded to a tenth. None, half and all decide votes, so a share that is only
 * near one of them gets another digit, or a sign.
 *
 * @example
 * [2n, 3n].map((part) => formatShare(part, 3n)); // "66.7%", "100%"
 * formatShare(4_996n, 10_000n); // "49.96%"
 */
export function formatShare(part: bigint, whole: bigint): string {
  if (whole === 0n) return "0%";
  for (const scale of [10n, 100n]) {
    const exact = part * 100n * scale;
    const rounded = (2n * exact + whole) / (2n * whole);
    const misleads = rounded % (50n * scale) === 0n && rounded * whole !== exact;
    if (!misleads) return `${Number(rounded) / Number(scale)}%`;
  }
  if (part * 4n < whole) return "<0.01%";
  if (part * 4n > whole * 3n) return ">99.99%";
  return part * 2n < whole ? "<50%" : ">50%";
}

/** The weight that a proposal's share is a part of: the whole roll against a threshold, and else all who chose. */
export const wholeOfShares = ({ threshold, roll, turnout, abstained }: Ballot): bigint =>
  threshold ? roll.totalWeight : turnout - abstained;

/** Proposal numbers, from the most votes to the fewest. Those that are level keep their order. */
export const sortByVotes = (numbers: readonly number[], tallies: readonly bigint[]): number[] =>
  numbers.toSorted((a, b) => Number((tallies[b - 1] ?? 0n) - (tallies[a - 1] ?? 0n)));

/** The weight that has still to take part for the quorum to be met. */
export const quorumShortfall = ({ rules, turnout }: Pick<Ballot, "rules" | "turnout">): bigint =>
  turnout < rules.quorum ? rules.quorum - turnout : 0n;

/** The weight that moved to a proposal in a round of a runoff, from the one that dropped out in the round before. */
export function gainIn(rounds: readonly Round[], place: number, number: number): bigint {
  const weight = rounds[place]?.tallies[number - 1] ?? 0n;
  return weight - (rounds[place - 1]?.tallies[number - 1] ?? weight);
}
