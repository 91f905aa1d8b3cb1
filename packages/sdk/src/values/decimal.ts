export const MAX_WEIGHT_DECIMALS = 18;

/** An exact number: `units` divided by ten to the power of `decimals`. */
export interface Decimal {
  units: bigint;
  decimals: number;
}

export const ONE: Decimal = { units: 1n, decimals: 0 };

/** Joins the digits before and after a decimal mark, with the fewest decimals that keep the value. */
export function decimalOf(whole: string, fraction: string, exponent = 0): Decimal {
  let units = BigInt(whole + fraction);
  let decimals = fraction.length - exponent;
  if (decimals < 0) return { units: units * 10n ** BigInt(-decimals), decimals: 0 };
  for (; decimals > 0 && units % 10n === 0n; decimals--) units /= 10n;
  return { units, decimals };
}

export const scaleTo = ({ units, decimals }: Decimal, to: number): bigint => units * 10n ** BigInt(to - decimals);

/** Rounds a value that is not negative to at most this many decimals. A half goes up. */
export function roundTo(value: Decimal, decimals: number): Decimal {
  if (value.decimals <= decimals) return value;
  const step = 10n ** BigInt(value.decimals - decimals);
  return decimalOf(`${(value.units + step / 2n) / step}`, "", -decimals);
}

export function sumOf(values: readonly Decimal[]): Decimal {
  const decimals = mostDecimals(values);
  return { units: values.reduce((sum, value) => sum + scaleTo(value, decimals), 0n), decimals };
}

export const mostDecimals = (values: readonly Decimal[]): number =>
  values.reduce((most, { decimals }) => Math.max(most, decimals), 0);
