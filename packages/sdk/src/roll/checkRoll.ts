import * as v from "valibot";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { refusal } from "../errors/sentences.ts";
import { compareAddresses } from "../values/address.ts";
import { MAX_AMOUNT } from "../values/amount.ts";
import { aNumber } from "../values/arguments.ts";
import { MAX_WEIGHT_DECIMALS } from "../values/decimal.ts";
import type { Message } from "../words/message.ts";
import { say } from "./checkRoll.words.ts";
import { MOST_VOTERS, type RollTotals, type Voter } from "./pages.ts";

/** A roll to publish. What `readRoll` returns is one. */
export interface RollToPublish {
  entries: readonly Voter[];
  weightDecimals: number;
  problems?: readonly unknown[];
  questions?: readonly unknown[];
  guests?: readonly unknown[];
}

export const aRoll = v.object({
  entries: v.array(v.object({ address: v.string(), weight: v.bigint() })),
  weightDecimals: aNumber,
});

export interface CheckedRoll {
  /** In ascending order. */
  voters: Voter[];
  weightDecimals: number;
  totalWeight: bigint;
}

/** Refuses a roll with any problem or open question, so that no row is ever left out unnoticed. */
export function checkRoll(roll: RollToPublish): CheckedRoll {
  const { entries, weightDecimals, problems = [], questions = [], guests = [] } = roll;
  const invalid = (message: Message) => new GuildhallError("InvalidInput", message, { field: "roll" });
  if (questions.length > 0) throw invalid(say("rollInDoubt"));
  if (problems.length > 0) throw invalid(say("rollProblems", { count: problems.length }));
  if (guests.length > 0) throw invalid(say("noLinks", { count: guests.length }));
  if (entries.length === 0 || entries.length > MOST_VOTERS) throw refusal("InvalidRollSize", "roll");
  if (!Number.isInteger(weightDecimals) || weightDecimals < 0 || weightDecimals > MAX_WEIGHT_DECIMALS) {
    throw refusal("InvalidWeightDecimals", "roll");
  }

  const voters = entries.toSorted((a, b) => compareAddresses(a.address, b.address));
  let previous = `0x${"0".repeat(40)}`;
  let totalWeight = 0n;
  for (const voter of voters) {
    const address = voter.address.toLowerCase();
    if (!/^0x[0-9a-f]{40}$/.test(address) || address <= previous) throw refusal("VoterOutOfOrder", "roll");
    if (voter.weight <= 0n) throw refusal("ZeroWeight", "roll");
    previous = address;
    totalWeight += voter.weight;
  }
  if (totalWeight > MAX_AMOUNT) throw refusal("TotalWeightTooHigh", "roll");
  return { voters, weightDecimals, totalWeight };
}

export const totalsOf = ({ voters, weightDecimals, totalWeight }: CheckedRoll): RollTotals => ({
  size: voters.length,
  published: voters.length,
  weightDecimals,
  totalWeight,
});
