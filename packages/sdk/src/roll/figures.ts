import { formatAmount } from "../words/figures.ts";
import { type AmountValue, asAmount } from "../words/message.ts";
import type { RollTotals } from "./pages.ts";

/** Whether any voter has a weight other than one. */
export const isWeighted = ({ roll }: { roll: RollTotals }): boolean =>
  roll.weightDecimals > 0 || roll.totalWeight !== BigInt(roll.published);

/** A weight in full, as a plain number. */
export const formatWeight = (weight: bigint, { weightDecimals }: { weightDecimals: number }): string =>
  formatAmount(weight, { decimals: weightDecimals, symbol: "" });

/** A weight, for a message. */
export const asWeight = (weight: bigint, { weightDecimals }: { weightDecimals: number }): AmountValue =>
  asAmount(weight, { decimals: weightDecimals, symbol: "" });
