import { MAX_AMOUNT } from "../values/amount.ts";
import { type Decimal, MAX_WEIGHT_DECIMALS, mostDecimals, roundTo, sumOf } from "../values/decimal.ts";
import { worded } from "../words/english.ts";
import { say as sayOfFile } from "./file.words.ts";
import type { Fault } from "./problems.ts";
import { say } from "./problems.words.ts";
import type { RollOffer } from "./questions.ts";
import { unreadable } from "./rows.ts";

/** @returns What fits an exact weight to a roll, rounding only if that was asked for, or says why it does not fit. */
export function weightFitter(round: number | undefined): (exact: Decimal) => Decimal | Fault {
  if (round !== undefined && !(Number.isInteger(round) && round >= 0 && round <= MAX_WEIGHT_DECIMALS)) {
    throw unreadable(sayOfFile("option.round", { most: MAX_WEIGHT_DECIMALS }));
  }
  return (exact) => {
    const weight = round === undefined ? exact : roundTo(exact, round);
    if (weight.units === 0n) return { reason: say("weight.roundsToZero") };
    if (weight.decimals <= MAX_WEIGHT_DECIMALS) return weight;
    return { reason: say("weight.tooPrecise", { most: MAX_WEIGHT_DECIMALS }) };
  };
}

/** The least rounding that lets these weights onto a roll, if they need any and it would help. */
export function offerToRound(weights: readonly Decimal[]): RollOffer | undefined {
  const sum = sumOf(weights);
  if (sum.decimals <= MAX_WEIGHT_DECIMALS && sum.units <= MAX_AMOUNT) return undefined;
  for (let decimals = Math.min(mostDecimals(weights) - 1, MAX_WEIGHT_DECIMALS); decimals >= 0; decimals--) {
    if (sumOf(weights.map((weight) => roundTo(weight, decimals))).units > MAX_AMOUNT) continue;
    return { id: "round", value: decimals, ...worded({ label: say("offer.round", { decimals }) }) };
  }
  return undefined;
}
