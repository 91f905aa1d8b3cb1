import type { Sum } from "./source.ts";

/**
 * Adds up sums, to one for each place and asset. Unverified tokens are left out: anyone can mint one, and make
 * an account seem to be owed a fortune.
 */
export function addUp(sums: readonly Sum[]): Sum[] {
  const totals = new Map<string, Sum>();
  for (const sum of sums.filter(({ asset, amount }) => asset.verified && amount > 0n)) {
    const key = `${sum.place} ${sum.asset.address}`;
    totals.set(key, { ...sum, amount: sum.amount + (totals.get(key)?.amount ?? 0n) });
  }
  // The chain's coin has the zero address, so it comes first.
  return [...totals.values()].sort((a, b) => a.asset.address.localeCompare(b.asset.address));
}
