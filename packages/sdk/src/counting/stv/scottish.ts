// Rules 45 to 52 of the Scottish Local Government Elections Order 2007, with a unit of weight for a ballot paper.
import { type WeightedVote, weightOf } from "../tally.ts";
import { atEnd, type Contest, credit, elect, type StvRound, type StvTie, totalOf, WHOLE } from "./rounds.ts";

interface Parcel extends WeightedVote {
  /** The place in `choices` of the first preference that has not been looked at. */
  next: number;
  /** What each paper was worth when its holder received it. */
  value: bigint;
}

export function countScottish({ count, running, seats, papers, drawLot }: Contest): StvRound[] {
  const quota = (weightOf(papers) / BigInt(seats + 1) + 1n) * WHOLE;
  const hopeful = new Set(running);
  const standing = new Set(running);
  const piles = new Map(running.map((candidate): [number, Parcel[]] => [candidate, []]));
  const tallies = new Array<bigint>(count).fill(0n);
  const rounds: StvRound[] = [];
  let exhausted = 0n;
  let lostToRounding = 0n;

  function deal(parcel: Parcel): void {
    let choice = parcel.choices[parcel.next++];
    while (choice !== undefined && !hopeful.has(choice)) choice = parcel.choices[parcel.next++];
    if (choice === undefined) {
      exhausted += parcel.weight * parcel.value;
      return;
    }
    piles.get(choice)?.push(parcel);
    credit(tallies, choice, parcel.weight * parcel.value);
  }

  /** Rules 48 and 50. An excluded candidate keeps nothing, so their papers move at the value that they came with. */
  function passOn(candidate: number, { keeping }: { keeping: bigint }): void {
    const total = totalOf(tallies, candidate);
    tallies[candidate - 1] = keeping;
    lostToRounding += total - keeping;
    for (const parcel of piles.get(candidate)?.splice(0) ?? []) {
      if (keeping > 0n) parcel.value = ((total - keeping) * parcel.value) / total;
      lostToRounding -= parcel.weight * parcel.value;
      deal(parcel);
    }
  }

  /** Rules 49 and 51: the latest stage at which they differed decides, and failing that a lot. */
  function choose(end: "most" | "fewest", candidates: number[]): { candidate: number; tie?: StvTie } {
    const tied = atEnd(end, { candidates, tallies });
    let level = tied;
    for (const [position, round] of [...rounds.entries()].reverse()) {
      level = atEnd(end, { candidates: level, tallies: round.tallies });
      const [candidate, rival] = level;
      if (candidate === undefined || rival !== undefined) continue;
      return tied.length > 1 ? { candidate, tie: { tied, by: "earlierRound", round: position + 1 } } : { candidate };
    }
    return { candidate: drawLot(level, rounds.length), tie: { tied: level, by: "lot" } };
  }

  for (const { choices, weight } of papers) deal({ choices, weight, next: 0, value: WHOLE });

  for (let vacancies = seats; ; ) {
    const elected = elect(hopeful, { tallies, quota, vacancies });
    const round: StvRound = {
      standing: [...standing],
      tallies: [...tallies],
      exhausted,
      lostToRounding,
      quota,
      elected,
    };
    rounds.push(round);
    vacancies -= elected.length;
    if (vacancies === 0 || hopeful.size === 0) return rounds;

    const withSurplus = round.standing.filter((candidate) => totalOf(tallies, candidate) > quota);
    if (withSurplus.length > 0) {
      round.transfer = { of: "surplus", ...choose("most", withSurplus) };
      passOn(round.transfer.candidate, { keeping: quota });
    } else {
      // Rule 52 needs no transfer after the last exclusion. Councils report one, and it cannot change who wins.
      round.transfer = { of: "excluded", ...choose("fewest", [...hopeful]) };
      hopeful.delete(round.transfer.candidate);
      standing.delete(round.transfer.candidate);
      passOn(round.transfer.candidate, { keeping: 0n });
    }
  }
}
