// Thresholds and quorums. They are kept as fractions, and compared exactly.
import { formatUnits } from "viem";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import type { RollTotals } from "../../../roll/pages.ts";
import { parseAmount } from "../../../values/amount.ts";
import { MAX_WEIGHT_DECIMALS } from "../../../values/decimal.ts";
import { readFraction } from "../../../values/fraction.ts";
import { asText, type Message, type Value } from "../../../words/message.ts";
import { say } from "./words.ts";

/** Bylaws use both, and 8 of 16 meets only one. */
export type Bound = "moreThan" | "atLeast";

/** A part of some whole. `share` is a fraction in its lowest terms, such as "2/3". */
export interface Portion {
  bound: Bound;
  share: string;
}

/** What must take part: a part of the roll's weight, or a weight as a plain decimal. With equal votes, that is members. */
export type Quorum = Portion | { bound: Bound; weight: string };

export const SHARE = /^[1-9]\d{0,5}\/[1-9]\d{0,5}$/;

const divisorOf = (a: bigint, b: bigint): bigint => (b === 0n ? a : divisorOf(b, a % b));

export function ratioOf(share: string): [top: bigint, bottom: bigint] {
  const [top = "0", bottom = "1"] = share.split("/");
  return [BigInt(top), BigInt(bottom)];
}

export const canBeMet = (portion: Portion): boolean => {
  const [, whole] = ratioOf(portion.share);
  return leastOf(portion, whole) <= whole;
};

/**
 * Reads a threshold as a chair types it.
 *
 * @example
 * parsePortion("75%", "atLeast"); // { bound: "atLeast", share: "3/4" }
 */
export function parsePortion(text: string, bound: Bound): Portion {
  const invalid = (message: Message) => new GuildhallError("InvalidInput", message);
  const terms = readFraction(text.trim());
  if (!terms) throw invalid(say("share.form"));
  const [top, bottom] = terms;
  if (top === 0n || top > bottom) throw invalid(say("share.range"));
  if (top === bottom && bound === "moreThan") throw invalid(say("share.overAll"));
  const divisor = divisorOf(top, bottom);
  const share = `${top / divisor}/${bottom / divisor}`;
  if (!SHARE.test(share)) throw invalid(say("share.fine"));
  return { bound, share };
}

/**
 * Reads a quorum as a chair types it: a number, a percentage, a fraction, or nothing for none.
 *
 * @example
 * parseMeetingQuorum("40", "atLeast"); // { bound: "atLeast", weight: "40" }
 */
export function parseMeetingQuorum(input: string, bound: Bound): Quorum | undefined {
  const text = input.trim();
  if (text === "") return undefined;
  if (readFraction(text)) return parsePortion(text, bound);
  // The roll, and so the decimals of its weights, may be still to come.
  const weight = parseAmount(text, { decimals: TYPED_DECIMALS, symbol: "" }, { allowZero: true });
  return weight === 0n ? undefined : { bound, weight: formatUnits(weight, TYPED_DECIMALS) };
}

const TYPED_DECIMALS = 6;
export const WEIGHT = new RegExp(`^\\d{1,30}(\\.\\d{1,${MAX_WEIGHT_DECIMALS}})?$`);

const leastFor = (bound: Bound, top: bigint, bottom: bigint) =>
  bound === "moreThan" ? top / bottom + 1n : (top + bottom - 1n) / bottom;

/** The least weight that is this part of `whole`. */
export function leastOf({ bound, share }: Portion, whole: bigint): bigint {
  const [top, bottom] = ratioOf(share);
  return leastFor(bound, whole * top, bottom);
}

/** The least weight that must take part, in the roll's base units. */
export function quorumWeight(
  quorum: Quorum | undefined,
  roll: Pick<RollTotals, "totalWeight" | "weightDecimals">,
): bigint {
  if (!quorum) return 0n;
  if ("share" in quorum) return leastOf(quorum, roll.totalWeight);
  const [whole = "", fraction = ""] = quorum.weight.split(".");
  const scaled = BigInt(whole + fraction) * 10n ** BigInt(roll.weightDecimals);
  return leastFor(quorum.bound, scaled, 10n ** BigInt(fraction.length));
}

const NAMED = ["1/1", "1/2", "1/3", "2/3", "1/4", "3/4"] as const;

/** "two thirds", "60%" or "5/7". */
export function shareName(share: string): Value {
  const named = NAMED.find((known) => known === share);
  if (named) return say(`named.${named}`);
  const [top, bottom] = ratioOf(share);
  return asText((top * 10_000n) % bottom === 0n ? `${formatUnits((top * 10_000n) / bottom, 2)}%` : share);
}

/** "more than half", or "at least 40". */
export function boundName(bounded: Quorum): Value {
  if ("share" in bounded && bounded.share === "1/1") return shareName(bounded.share);
  const amount = "share" in bounded ? shareName(bounded.share) : asText(bounded.weight);
  return bounded.bound === "moreThan" ? say("moreThan", { amount }) : say("atLeast", { amount });
}
