// A case before a jury that decides by the median. The arithmetic is Verdict.sol's.
import type { Address } from "viem";
import type { Asset } from "../../chain/asset.ts";
import { hasPassed } from "../../values/time.ts";

/** What is in dispute. The stakes are what releases have left of them. */
export interface Dispute {
  first: Address;
  second: Address;
  /** What each party is called, such as "seller", "client" or "second". */
  roles: { first: string; second: string };
  asset: Asset;
  firstStake: bigint;
  secondStake: bigint;
  feeBps: number;
  /** No verdict can come from this time on. */
  deadline: number;
}

/** A dispute, and its jury's ballot. Only a jury of the second edition holds one. */
export interface Hearing extends Dispute {
  /** The fewest votes that make a verdict. */
  threshold: number;
  jurors: number;
  /** It counts abstentions too, which name no share. */
  voteCount: number;
  /** The votes for each proposal, in their order. */
  tallies: number[];
  /** When the ballot closes: the deadline as it was when the case was opened. */
  closesAt: number;
  /** From this time the jurors still out are no longer waited for. */
  lateFrom: number;
  /** Whether these votes have been paid out as the verdict. */
  isRuled: boolean;
}

/** One juror's vote: a proposal's number, and the part of the pot that it names for the second party. */
export interface NamedShare {
  number: number;
  toSecond: bigint;
}

export const potOf = ({ firstStake, secondStake }: Dispute): bigint => firstStake + secondStake;

/** What each proposal names, in the ballot's order. */
export function sharesOf(dispute: Dispute): NamedShare[] {
  const pot = potOf(dispute);
  const amounts = [0n, pot, dispute.secondStake, pot / 4n, pot / 2n, (pot * 3n) / 4n];
  return amounts.map((toSecond, place) => ({ number: place + 1, toSecond }));
}

export const byAmount = (a: NamedShare, b: NamedShare): number => Number(a.toSecond - b.toSecond);

/** The votes cast, from the least for the second party to the most. */
const votesIn = (hearing: Hearing): NamedShare[] =>
  sharesOf(hearing)
    .flatMap((share, place) => Array<NamedShare>(hearing.tallies[place] ?? 0).fill(share))
    .sort(byAmount);

/** The middle one twice, or the middle two. */
const middleOf = <Item>(sorted: readonly Item[]): Item[] =>
  [(sorted.length - 1) >> 1, sorted.length >> 1].flatMap((place) => sorted[place] ?? []);

/** The proposal of the middle vote, or of the middle two if they name different amounts. */
export function middleVotes(hearing: Hearing): number[] {
  const middle = middleOf(votesIn(hearing));
  return middle.slice(0, middle[0]?.toSecond === middle[1]?.toSecond ? 1 : 2).map(({ number }) => number);
}

const medianOf = (sorted: readonly bigint[]) => middleOf(sorted).reduce((sum, amount) => sum + amount, 0n) / 2n;

/** How the votes stand. Each amount is the second party's part of the pot, before the fee. */
export interface Count {
  votes: NamedShare[];
  /** How many jurors can still vote. */
  awaited: number;
  /** How many more votes a verdict needs. */
  lacking: number;
  /** Of the votes cast. Of an even number it is halfway between the middle two. */
  median: bigint | undefined;
  /** Where the median can still fall, whatever those who are awaited say. */
  range: { low: bigint; high: bigint };
  /** Whether the votes cast make a verdict now, which anyone can have paid out. */
  canSettle: boolean;
  /** From when they make one without the others, if they are enough and that is before the deadline. */
  settlesFrom: number | undefined;
}

/**
 * How a case's votes stand at the chain time `now`.
 *
 * @example
 * const { median, range, canSettle } = countHearing(agreement.hearing, now);
 */
export function countHearing(hearing: Hearing, now: number): Count {
  const { lateFrom, deadline } = hearing;
  const votes = votesIn(hearing);
  const named = votes.map(({ toSecond }) => toSecond);
  const isLive = !hearing.isRuled && !hasPassed(deadline, now);
  const awaited = isLive && !hasPassed(hearing.closesAt, now) ? hearing.jurors - hearing.voteCount : 0;
  const allSaying = (amount: bigint) => Array<bigint>(awaited).fill(amount);
  const low = medianOf([...allSaying(0n), ...named]);
  const high = medianOf([...named, ...allSaying(potOf(hearing))]);
  const lacking = Math.max(0, hearing.threshold - votes.length);
  const areEnough = isLive && lacking === 0;
  return {
    votes,
    awaited,
    lacking,
    median: votes.length > 0 ? medianOf(named) : undefined,
    range: { low, high },
    canSettle: areEnough && (low === high || hasPassed(lateFrom, now)),
    settlesFrom: areEnough && lateFrom < deadline ? lateFrom : undefined,
  };
}

/** What a verdict pays. `fee` is `feeEach` for every juror who voted. */
export interface VerdictPayout {
  toFirst: bigint;
  toSecond: bigint;
  fee: bigint;
  feeEach: bigint;
}

/**
 * Exactly who gets what if the median is `named`.
 *
 * @param voters How many share the fee.
 */
export function previewVerdict(dispute: Dispute, named: bigint, voters: number): VerdictPayout {
  const pot = potOf(dispute);
  const feeEach = (pot * BigInt(dispute.feeBps)) / (10_000n * BigInt(voters));
  const fee = feeEach * BigInt(voters);
  // The escrow takes a ratio of two 96-bit numbers.
  const shift = ((pot - named) | named) >> 96n;
  const first = (pot - named) >> shift;
  const toFirst = pot === 0n ? 0n : ((pot - fee) * first) / (first + (named >> shift));
  return { toFirst, toSecond: pot - fee - toFirst, fee, feeEach };
}
