import { GuildhallError } from "../../errors/GuildhallError.ts";
import { checkVotes, type WeightedVote, weightOf } from "../tally.ts";
import { drawLot, seedOf } from "./lots.ts";
import { countMeek } from "./meek.ts";
import type { StvRound } from "./rounds.ts";
import { countScottish } from "./scottish.ts";
import { say } from "./words.ts";

const COUNTERS = { scottish: countScottish, meek: countMeek };

export type StvMethod = keyof typeof COUNTERS;

export interface StvInput {
  /** The candidates' names, candidate 1 first. */
  proposals: readonly string[];
  seats: number;
  votes: readonly WeightedVote[];
  withdrawn?: readonly number[] | undefined;
  /** `scottish` if left out. */
  method?: StvMethod | undefined;
  /** Any text. It fixes the lots, so nobody should know it before the close. If left out, it is a hash of the votes. */
  seed?: string | undefined;
}

/** A count by the single transferable vote. Totals have `STV_DECIMALS` more decimals than the votes' weights. */
export interface StvCount {
  method: StvMethod;
  rounds: StvRound[];
  /** That of the last round. Under Meek's method it falls as votes run out of choices. */
  quota: bigint;
  /** In the order of the paper. Empty if nobody voted for anyone who is running. */
  winners: number[];
  /** The weight of papers that name nobody who is running. */
  blank: bigint;
  /** What the lots were drawn with, if any was. */
  seed?: string;
}

/**
 * Fills one or more seats from ranked votes, by the Scottish rules of 2007 or by Meek's method.
 *
 * @example
 * const { winners, rounds } = countStv({ ...readElection(await readFile("board.blt")), method: "meek" });
 */
export function countStv({ proposals, seats, votes, withdrawn = [], method = "scottish", seed }: StvInput): StvCount {
  if (!Number.isSafeInteger(seats) || seats < 1) {
    throw new GuildhallError("InvalidInput", say("seats"), { field: "seats" });
  }
  if (!Object.hasOwn(COUNTERS, method)) throw new GuildhallError("InvalidInput", say("method"), { field: "method" });
  const count = proposals.length;
  checkVotes(count, votes);

  const out = new Set(withdrawn);
  const running = proposals.map((_, position) => position + 1).filter((candidate) => !out.has(candidate));
  const papers = votes
    .map(({ choices, weight }) => ({ choices: choices.filter((choice) => !out.has(choice)), weight }))
    .filter(({ choices, weight }) => choices.length > 0 && weight > 0n);
  const blank = weightOf(votes) - weightOf(papers);
  if (papers.length === 0) {
    const tallies = proposals.map(() => 0n);
    const round = { standing: running, tallies, exhausted: 0n, lostToRounding: 0n, quota: 0n, elected: [] };
    return { method, rounds: [round], quota: 0n, winners: [], blank };
  }

  let seedUsed: string | undefined;
  const draw = (tied: readonly number[], round: number) => {
    seedUsed ??= seed ?? seedOf(papers, proposals);
    return drawLot(tied, { seed: seedUsed, round, names: proposals });
  };
  const rounds = COUNTERS[method]({ count, running, seats, papers, drawLot: draw });
  return {
    method,
    rounds,
    quota: rounds.at(-1)?.quota ?? 0n,
    winners: rounds.flatMap(({ elected }) => elected).sort((a, b) => a - b),
    blank,
    ...(seedUsed !== undefined && { seed: seedUsed }),
  };
}
