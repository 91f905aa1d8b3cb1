import type { Round } from "@guildhall/sdk";
import { sortByVotes } from "@guildhall/sdk/ballots";

/** In the place of a proposal's number: the votes that have no choice left. */
export const EXHAUSTED = 0;

/** A proposal's part of a round, as weights counted from the start of the row. */
export interface Band {
  number: number;
  start: bigint;
  weight: bigint;
}

/** Votes on their way from one round to the proposal `number` in the next. */
export interface Ribbon {
  number: number;
  from: bigint;
  to: bigint;
  weight: bigint;
  /** They come from the proposal that dropped out. */
  moved: boolean;
}

/** Each round as a row of bands. The longer a proposal lasts the earlier it stands, so bands never change places. */
export function bandsOf(rounds: readonly Round[]): Band[][] {
  const last = rounds.at(-1);
  const dropped = rounds.flatMap((round) => round.dropped ?? []).reverse();
  const order = [...(last ? sortByVotes(last.standing, last.tallies) : []), ...dropped, EXHAUSTED];
  return rounds.map(({ tallies, exhausted }) => {
    let end = 0n;
    return order.flatMap((number) => {
      const weight = number === EXHAUSTED ? exhausted : (tallies[number - 1] ?? 0n);
      end += weight;
      return weight > 0n ? [{ number, start: end - weight, weight }] : [];
    });
  });
}

export function ribbonsBetween(before: readonly Band[], after: readonly Band[], dropped: number | undefined): Ribbon[] {
  let source = before.find(({ number }) => number === dropped)?.start ?? 0n;
  const ribbons = after.flatMap(({ number, start, weight }) => {
    const kept = before.find((band) => band.number === number) ?? { start, weight: 0n };
    const gain = weight - kept.weight;
    source += gain;
    return [
      { number, from: kept.start, to: start, weight: kept.weight, moved: false },
      { number, from: source - gain, to: start + kept.weight, weight: gain, moved: true },
    ];
  });
  return ribbons.filter(({ weight }) => weight > 0n);
}
