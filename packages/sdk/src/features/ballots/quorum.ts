import { GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import type { CheckedRoll } from "../../roll/checkRoll.ts";
import { parseAmount } from "../../values/amount.ts";
import { readFraction } from "../../values/fraction.ts";
import { say } from "./setup.words.ts";

type Scale = Pick<CheckedRoll, "totalWeight" | "weightDecimals">;

function readQuorum(text: string, { totalWeight, weightDecimals }: Scale): bigint {
  const [top, bottom] = readFraction(text) ?? [];
  if (top !== undefined && bottom) return (totalWeight * top + bottom - 1n) / bottom;
  return parseAmount(text, { decimals: weightDecimals, symbol: "" }, { allowZero: true });
}

/**
 * Reads a quorum as a chair types it: a weight, nothing, or a percentage or fraction of the roll's weight, which
 * gives the least weight that reaches it.
 *
 * @example
 * parseQuorum("50%", { totalWeight: 7n, weightDecimals: 0 }); // 4n
 * parseQuorum("1/3", { totalWeight: 120n, weightDecimals: 0 }); // 40n
 */
export function parseQuorum(input: string, roll: Scale | undefined): bigint {
  const text = input.trim();
  if (text === "") return 0n;
  if (!roll) throw new GuildhallError("InvalidInput", say("votersFirst"));

  const quorum = readQuorum(text, roll);
  if (quorum > roll.totalWeight) throw refusal("QuorumTooHigh");
  return quorum;
}
