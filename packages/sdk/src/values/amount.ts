import { formatUnits } from "viem";
import { GuildhallError } from "../errors/GuildhallError.ts";

/** The largest stake, and the largest total weight of a roll, in base units. */
export const MAX_AMOUNT = 2n ** 96n - 1n;

/** What an amount is counted in. Every `Asset` is one. */
export interface Unit {
  decimals: number;
  symbol: string;
}

export interface AmountLimits {
  allowZero?: boolean;
  /** What the payer holds. */
  balance?: bigint | undefined;
  /** Defaults to `MAX_AMOUNT`. */
  max?: bigint | undefined;
}

const LONGEST_INPUT = 400;
const invalid = (message: string) => new GuildhallError("InvalidAmount", message);

/**
 * Reads an amount as people type it, into base units. It never rounds and never guesses.
 *
 * @example
 * parseAmount("1.000,50", { decimals: 6, symbol: "USDC" }); // 1_000_500_000n
 */
export function parseAmount(input: string, unit: Unit, limits: AmountLimits = {}): bigint {
  if (input.length > LONGEST_INPUT) throw invalid("This is too long to be an amount.");
  const text = input.replace(/\s+/g, " ").trim();
  if (text === "") throw invalid("Enter an amount.");
  if (/^[-−–]/.test(text)) throw invalid("An amount cannot be negative.");

  const [whole, fraction] = splitDigits(text.replace(/ ?([.,]) ?/g, "$1"), unit);
  const significant = fraction.replace(/0+$/, "");
  if (significant.length > unit.decimals) {
    const most = unit.decimals === 0 ? "Use a whole number" : `Use ${unit.decimals} decimals at most`;
    throw invalid(`${most}: this has ${significant.length}, and amounts are never rounded.`);
  }
  return checkAmount(BigInt(whole + significant.padEnd(unit.decimals, "0")), unit, limits);
}

export function checkAmount(amount: bigint, unit: Unit, limits: AmountLimits = {}): bigint {
  const { allowZero = false, balance, max = MAX_AMOUNT } = limits;
  if (amount < 0n) throw invalid("An amount cannot be negative.");
  if (amount === 0n && !allowZero) throw invalid("Enter an amount above zero.");
  if (amount > max) throw invalid(`That is more than the limit of ${formatAmount(max, unit)}.`);
  if (balance !== undefined && amount > balance) {
    throw invalid(`That is more than your balance of ${formatAmount(balance, unit)}.`);
  }
  return amount;
}

/** The digits before and after the decimal mark. */
function splitDigits(text: string, { decimals }: Unit): [whole: string, fraction: string] {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    // What comes only in whole units has no decimal comma.
    if (decimals === 0) return [text.replace(",", ""), ""];
    const [thousands, decimal] = [text.replace(",", ""), text.replace(",", ".").replace(/\.?0+$/, "")];
    throw invalid(`“${text}” could mean ${thousands} or ${decimal}. Type the one you mean.`);
  }

  const plain = /^(\d*)(?:[.,](\d*))?$/.exec(text);
  if (plain && /\d/.test(text)) return [plain[1] || "0", plain[2] ?? ""];

  const grouped = /^([1-9]\d{0,2}([ .,'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(text);
  if (grouped?.[1]) return [grouped[1].replace(/\D/g, ""), grouped[3] ?? ""];

  if (/[^\d .,'’]/.test(text) || !/\d/.test(text)) throw invalid("Use digits only, as in 1500 or 0.25.");
  throw invalid("The separators are not between groups of three digits. Type it without them, as in 1500.25.");
}

/**
 * Writes an amount in full, with its symbol. Thousands get two decimals at least, so that
 * `parseAmount` reads the number back without doubt.
 *
 * @example
 * formatAmount(1_500_000_000n, { decimals: 6, symbol: "USDC" }); // "1,500.00 USDC"
 */
export function formatAmount(amount: bigint, unit: Unit): string {
  const [whole = "0", fraction = ""] = formatUnits(amount, unit.decimals).split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ",");
  const decimals = grouped === whole ? fraction : fraction.padEnd(Math.min(2, unit.decimals), "0");
  return `${grouped}${decimals && `.${decimals}`} ${unit.symbol}`.trim();
}

/** Rounds up to two significant digits. Only for a network fee, which is an estimate and not what is signed. */
export function roughly(fee: bigint): bigint {
  const unit = 10n ** BigInt(Math.max(0, `${fee}`.length - 2));
  return ((fee + unit - 1n) / unit) * unit;
}
