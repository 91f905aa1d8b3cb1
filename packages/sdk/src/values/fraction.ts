import { GuildhallError } from "../errors/GuildhallError.ts";
import { parseAmount } from "./amount.ts";
import { say } from "./fraction.words.ts";

const ONE_SIGN_FRACTION = /[¼-¾⅐-⅞]/g;
/** "1/3", or "33 1/3%". */
const FRACTION = /^(?:(\d{1,3})\s+)?(\d{1,30})\s*\/\s*(\d{1,30})\s*(%?)$/;

/** A fraction or a percentage as it was typed, exactly. `undefined` for a text that is written as neither. */
export function readFraction(text: string): [top: bigint, bottom: bigint] | undefined {
  const spelled = text.replace(ONE_SIGN_FRACTION, (sign) => ` ${sign.normalize("NFKC")}`).replaceAll("⁄", "/");
  if (!spelled.includes("/")) {
    if (!text.endsWith("%")) return undefined;
    return [parseAmount(text.slice(0, -1), { decimals: 2, symbol: "" }, { allowZero: true }), 10_000n];
  }
  const [, units, top = "", bottom = "", percent] = FRACTION.exec(spelled.trim()) ?? [];
  if (BigInt(bottom) === 0n || (units && !percent)) throw new GuildhallError("InvalidInput", say("form"));
  return [BigInt(units ?? 0) * BigInt(bottom) + BigInt(top), BigInt(bottom) * (percent ? 100n : 1n)];
}
