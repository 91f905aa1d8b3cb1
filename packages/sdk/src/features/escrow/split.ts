// A split as a place on a scale from 0, where the first party gets all, to 100, where the second does.
import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import type { Plan } from "../../transactions/plan.ts";
import type { Agreement, Split } from "./agreement.ts";
import { planComplete, planRuling, type Shares } from "./disputePlans.ts";

export const sharesAt = (percentToSecond: number): Shares => ({
  first: BigInt(100 - percentToSecond),
  second: BigInt(percentToSecond),
});

export const splitGiving = ({ pot }: Agreement, toFirst: bigint): Split => ({ toFirst, toSecond: pot - toFirst });

/** The first party's part rounds down, as in a ruling. */
export const splitAt = (agreement: Agreement, percentToSecond: number): Split =>
  splitGiving(agreement, (agreement.pot * sharesAt(percentToSecond).first) / 100n);

/** The nearest place on the scale. Its ends are kept for splits that really give one party everything. */
export function placeOf({ toFirst, toSecond }: Split): number {
  if (toSecond === 0n) return 0;
  if (toFirst === 0n) return 100;
  const pot = toFirst + toSecond;
  return Math.min(99, Math.max(1, Number((toSecond * 200n + pot) / (2n * pot))));
}

/** Where a new offer starts from: the one that stands, or half each. */
export const openingSplit = (agreement: Agreement): Split => agreement.offer ?? splitAt(agreement, 50);

/** A ruling at either end of the scale names a winner. */
export function planRulingAt(
  hall: Hall,
  account: Address,
  agreement: Agreement,
  percentToSecond: number,
): Promise<Plan> {
  const winner = { 0: agreement.first, 100: agreement.second }[percentToSecond];
  return winner
    ? planComplete(hall, account, agreement, winner)
    : planRuling(hall, account, agreement, sharesAt(percentToSecond));
}
