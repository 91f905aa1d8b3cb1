import { formatUnits } from "viem";

/** The largest stake, and the largest total weight of a roll, in base units. */
export const MAX_AMOUNT = 2n ** 96n - 1n;

/** What an amount is counted in. Every `Asset` is one. */
export interface Unit {
  decimals: number;
  symbol: string;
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
