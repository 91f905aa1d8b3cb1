import { MAX_AMOUNT } from "../values/amount.ts";
import { type Decimal, MAX_WEIGHT_DECIMALS, mostDecimals, roundTo, sumOf } from "../values/decimal.ts";
import { plural } from "../values/time.ts";
import type { RollOffer } from "./questions.ts";
import { unreadable } from "./rows.ts";

/** @returns What fits an exact weight to a roll, rounding only if that was asked for, or says why it does not fit. */
export function weightFitter(round: number | undefined): (exact: Decimal) => Decimal | { reason: string } {
  if (round !== undefined && !(Number.isInteger(round) && round >= 0 && round <= MAX_WEIGHT_DECIMALS)) {
    throw unreadable(`Weights can be rounded to a whole number of decimals, from 0 to ${MAX_WEIGHT_DECIMALS}.`);
  }
  return (exact) => {
    const weight = round === undefined ? exact : roundTo(exact, round);
    if (weight.units === 0n) return { reason: "This weight is so small that it rounds to zero." };
    if (weight.decimals <= MAX_WEIGHT_DECIMALS) return weight;
    return { reason: `The weight has more than ${MAX_WEIGHT_DECIMALS} decimals, and is not rounded unless you ask.` };
  };
}

/** The least rounding that lets these weights onto a roll, if they need any and it would help. */
export function offerToRound(weights: readonly Decimal[]): RollOffer | undefined {
  const sum = sumOf(weights);
  if (sum.decimals <= MAX_WEIGHT_DECIMALS && sum.units <= MAX_AMOUNT) return undefined;
  for (let decimals = Math.min(mostDecimals(weights) - 1, MAX_WEIGHT_DECIMALS); decimals >= 0; decimals--) {
    if (sumOf(weights.map((weight) => roundTo(weight, decimals))).units > MAX_AMOUNT) continue;
    const to = decimals === 0 ? "whole numbers" : plural(decimals, "decimal");
    return { id: "round", value: decimals, label: `Round the weights to ${to}` };
  }
  return undefined;
}
