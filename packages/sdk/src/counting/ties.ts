import type { Runoff } from "./runoff.ts";

/** Rounds are numbered from 1. Nothing settles a tie for first place: it is the result. */
export type Tie = { round: number; tied: number[] } & (
  | { place: "first"; settledBy: null }
  | { place: "last"; settledBy: "listOrder"; dropped: number }
  | { place: "last"; settledBy: "earlierRound"; earlierRound: number; dropped: number }
);

/** Every tie that bore on a count, in order. A count with no runoff is one round. */
export function listTies({ rounds, winners }: Pick<Runoff, "rounds" | "winners">): Tie[] {
  const ties = rounds.flatMap(({ tieBreak, dropped }, position): Tie[] => {
    if (!tieBreak || dropped === undefined) return [];
    const tie = { round: position + 1, place: "last", tied: tieBreak.tied } as const;
    return tieBreak.by === "listOrder"
      ? [{ ...tie, settledBy: tieBreak.by, dropped }]
      : [{ ...tie, settledBy: tieBreak.by, earlierRound: tieBreak.round, dropped }];
  });
  if (winners.length > 1) ties.push({ round: rounds.length || 1, place: "first", tied: winners, settledBy: null });
  return ties;
}
