import { formatUnits } from "viem";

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

const SIGNIFICANT_DIGITS = 4;

/**
 * Writes an amount for a list: to the cent, or to four digits where that is finer. A rounded one starts with "≈".
 *
 * @example
 * formatRounded(1_234_567_890_000_000_000n, { decimals: 18, symbol: "ETH" }); // "≈1.235 ETH"
 */
export function formatRounded(amount: bigint, unit: Unit): string {
  const size = amount < 0n ? -amount : amount;
  const step = 10n ** BigInt(Math.max(0, Math.min(unit.decimals - 2, `${size}`.length - SIGNIFICANT_DIGITS)));
  const rounded = ((size + step / 2n) / step) * step;
  return `${rounded === size ? "" : "≈"}${formatAmount(amount < 0n ? -rounded : rounded, unit)}`;
}

/** How the SDK's English writes a time. */
export const isoTime = (time: number): string => new Date(time * 1000).toISOString().replace(".000", "");
