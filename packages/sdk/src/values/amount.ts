import { GuildhallError } from "../errors/GuildhallError.ts";
import { formatAmount, type Unit } from "../words/figures.ts";
import { asAmount, asText, type Message } from "../words/message.ts";
import { say } from "./amount.words.ts";
import { numberIn, westernDigits } from "./notation.ts";

/** The largest stake, and the largest total weight of a roll, in base units. */
export const MAX_AMOUNT = 2n ** 96n - 1n;

/** What an amount must stay within. */
export interface AmountLimits {
  allowZero?: boolean;
  /** What the payer holds. */
  balance?: bigint | undefined;
  /** Defaults to `MAX_AMOUNT`. */
  max?: bigint | undefined;
}

const LONGEST_INPUT = 400;
const invalid = (message: Message) => new GuildhallError("InvalidAmount", message);

/**
 * Reads an amount as people type it, into base units. It never rounds and never guesses. The text may carry the
 * unit, as in `$250` or `0.1eth`, and be in any script's digits.
 *
 * @example
 * parseAmount("1.000,50", { decimals: 6, symbol: "USDC" }); // 1_000_500_000n
 */
export function parseAmount(input: string, unit: Unit, limits: AmountLimits = {}): bigint {
  // Arabic has a decimal mark and a thousands mark that mean nothing else.
  const text = bareNumber(input, unit).replaceAll("٫", ".").replaceAll("٬", "'");
  const [whole, fraction] = splitDigits(text, unit);
  const significant = fraction.replace(/0+$/, "");
  if (significant.length > unit.decimals) {
    const given = significant.length;
    throw invalid(unit.decimals === 0 ? say("notWhole", { given }) : say("tooFine", { most: unit.decimals, given }));
  }
  return checkAmount(BigInt(whole + significant.padEnd(unit.decimals, "0")), unit, limits);
}

/** `parseAmount` for a form, where someone is there to ask: it refuses `1.500` as well as `1,500`. */
export function parseTypedAmount(input: string, unit: Unit, limits: AmountLimits = {}): bigint {
  const text = bareNumber(input, unit);
  if (isDoubtful(text, unit)) throw twoMeanings(text);
  return parseAmount(input, unit, limits);
}

/** What a text that `parseTypedAmount` asks about could mean, the larger first. For any other text, nothing. */
export function amountReadings(input: string, unit: Unit): bigint[] {
  let text: string;
  try {
    text = bareNumber(input, unit);
  } catch {
    return [];
  }
  if (!isDoubtful(text, unit)) return [];
  const thousands = BigInt(text.replace(/\D/, "")) * 10n ** BigInt(unit.decimals);
  return thousands % 1000n === 0n ? [thousands, thousands / 1000n] : [thousands];
}

function bareNumber(input: string, unit: Unit): string {
  if (input.length > LONGEST_INPUT) throw invalid(say("tooLong"));
  const text = westernDigits(input)
    .replace(/\s+/g, " ")
    .replace(/\p{Cf}/gu, "")
    .trim();
  if (text === "") throw invalid(say("empty"));
  if (/^[\p{L}\p{Sc} ]*[-−–]/u.test(text)) throw invalid(say("negative"));
  return numberIn(text, unit.symbol).replace(/ ?([.,]) ?/g, "$1");
}

/** Whether its one mark could be for decimals or for thousands. What comes only in whole units has no decimal comma. */
const isDoubtful = (text: string, { decimals }: Unit) =>
  /^[1-9]\d{0,2}[.,]\d{3}$/.test(text) && (decimals > 0 || text.includes("."));

function twoMeanings(text: string): GuildhallError {
  const thousands = text.replace(/\D/, "");
  const decimal = text.replace(",", ".").replace(/\.?0+$/, "");
  return invalid(say("twoMeanings", { typed: asText(text), larger: asText(thousands), smaller: asText(decimal) }));
}

export function checkAmount(amount: bigint, unit: Unit, limits: AmountLimits = {}): bigint {
  const { allowZero = false, balance, max = MAX_AMOUNT } = limits;
  if (amount < 0n) throw invalid(say("negative"));
  if (amount === 0n && !allowZero) throw invalid(say("zero"));
  if (amount > max) throw invalid(say("overLimit", { limit: asAmount(max, unit) }));
  if (balance !== undefined && amount > balance) {
    throw invalid(say("overBalance", { balance: asAmount(balance, unit) }));
  }
  return amount;
}

/** The digits before and after the decimal mark. */
function splitDigits(text: string, unit: Unit): [whole: string, fraction: string] {
  if (text.includes(",") && isDoubtful(text, unit)) throw twoMeanings(text);

  // Thousands, or lakhs as in 1,00,000.
  const [, commas, decimals = ""] = /^([1-9]\d{0,2},\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/.exec(text) ?? [];
  if (commas) return [commas.replaceAll(",", ""), decimals];

  const plain = /^(\d*)(?:[.,](\d*))?$/.exec(text);
  if (plain && /\d/.test(text)) return [plain[1] || "0", plain[2] ?? ""];

  const grouped = /^([1-9]\d{0,2}([ .,'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(text);
  if (grouped?.[1]) return [grouped[1].replace(/\D/g, ""), grouped[3] ?? ""];

  if (/[^\d .,'’]/.test(text) || !/\d/.test(text)) throw invalid(say("notDigits"));
  throw invalid(say("separators"));
}

/** An amount as the app fills it into a field. A fourth decimal keeps 1.234 from being asked about. */
export function amountText(amount: bigint, unit: Unit): string {
  const text = formatAmount(amount, { ...unit, symbol: "" });
  return isDoubtful(text, unit) ? `${text}0` : text;
}
