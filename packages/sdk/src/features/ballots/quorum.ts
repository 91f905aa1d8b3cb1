import { GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { parseAmount } from "../../values/amount.ts";
import type { CheckedRoll } from "./setup.ts";
import { say } from "./setup.words.ts";

type Scale = Pick<CheckedRoll, "totalWeight" | "weightDecimals">;

const ONE_SIGN_FRACTION = /[¼-¾⅐-⅞]/g;
/** "1/3", or "33 1/3%". */
const FRACTION = /^(?:(\d{1,3})\s+)?(\d{1,30})\s*\/\s*(\d{1,30})\s*(%?)$/;

const roundUp = (top: bigint, bottom: bigint) => (top + bottom - 1n) / bottom;

function readFraction(text: string, totalWeight: bigint): bigint {
  const [, units, top = "", bottom = "", percent] = FRACTION.exec(text) ?? [];
  if (BigInt(bottom) === 0n || (units && !percent)) {
    throw new GuildhallError("InvalidInput", say("fraction"));
  }
  const parts = BigInt(units ?? 0) * BigInt(bottom) + BigInt(top);
  return roundUp(totalWeight * parts, BigInt(bottom) * (percent ? 100n : 1n));
}

function readQuorum(text: string, { totalWeight, weightDecimals }: Scale): bigint {
  const spelled = text.replace(ONE_SIGN_FRACTION, (sign) => ` ${sign.normalize("NFKC")}`).replaceAll("⁄", "/");
  if (spelled.includes("/")) return readFraction(spelled.trim(), totalWeight);

  const read = (digits: string, decimals: number) => parseAmount(digits, { decimals, symbol: "" }, { allowZero: true });
  return text.endsWith("%") ? roundUp(totalWeight * read(text.slice(0, -1), 2), 10_000n) : read(text, weightDecimals);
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
