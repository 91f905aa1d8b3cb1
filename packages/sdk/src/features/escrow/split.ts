// How a pot can be divided. A split's place on a slider runs from 0, where the first party gets all, to 100.
import type { Address } from "viem";
import { refusal } from "../../errors/sentences.ts";
import { type AmountLimits, MAX_AMOUNT, parseAmount } from "../../values/amount.ts";
import { DAY } from "../../values/time.ts";
import { type Agreement, type Party, rulingFee, type Shares, type Split } from "./agreement.ts";

/** What a party can release. */
export const releaseLimits = ({ pot }: Agreement): AmountLimits => ({ max: pot });

/** What an offer can give one party. */
export const offerLimits = ({ pot }: Agreement): AmountLimits => ({ allowZero: true, max: pot });

/** Reads a typed amount to release. */
export const parseRelease = (agreement: Agreement, text: string): bigint =>
  parseAmount(text, agreement.asset, releaseLimits(agreement));

/** Reads the first party's part as it was typed. The second party gets the rest. */
export const parseSplit = (agreement: Agreement, text: string): Split =>
  splitGiving(agreement, parseAmount(text, agreement.asset, offerLimits(agreement)));

/** Exactly who gets what if the arbitrator rules now. The fee and the first party's part round down. */
export function previewRuling({ pot, feeBps }: Agreement, { first, second }: Shares): Split & { fee: bigint } {
  const isShare = (share: bigint) => share >= 0n && share <= MAX_AMOUNT;
  if (!isShare(first) || !isShare(second) || first + second === 0n) throw refusal("NoShares", "shares");

  const fee = rulingFee(pot, feeBps);
  const toFirst = ((pot - fee) * first) / (first + second);
  return { toFirst, toSecond: pot - fee - toFirst, fee };
}

/** What a ruling has to divide: the pot less the fee. */
export const rulingTotal = ({ pot, feeBps }: Agreement): bigint => pot - rulingFee(pot, feeBps);

/** What a ruling can give one party. */
export const rulingLimits = (agreement: Agreement): AmountLimits => ({ allowZero: true, max: rulingTotal(agreement) });

/** Reads both parties' parts of a ruling as they were typed. `planRuling` checks that they add up. */
export const parseRulingAmounts = (
  agreement: Agreement,
  toFirst: string,
  toSecond: string,
): Split & { fee: bigint } => ({
  toFirst: parseRuling(agreement, toFirst, "first").toFirst,
  toSecond: parseRuling(agreement, toSecond, "second").toSecond,
  fee: rulingFee(agreement.pot, agreement.feeBps),
});

/** The party to whom a ruling gives everything, if there is one. */
export function soleWinner(agreement: Agreement, { toFirst, toSecond }: Split): Address | undefined {
  if (toFirst + toSecond !== rulingTotal(agreement)) return undefined;
  if (toSecond === 0n) return agreement.first;
  return toFirst === 0n ? agreement.second : undefined;
}

/** Reads one party's part of a ruling as it was typed. The other gets the rest of `rulingTotal`. */
export function parseRuling(agreement: Agreement, text: string, party: Party = "first"): Split {
  const total = rulingTotal(agreement);
  const typed = parseAmount(text, agreement.asset, rulingLimits(agreement));
  const toFirst = party === "first" ? typed : total - typed;
  return { toFirst, toSecond: total - toFirst };
}

/** The middle of the slider, where a ruling or a first offer starts from. */
export const EVEN_PLACE = 50;

/** A place on the slider as a ruling's shares. */
export const sharesAt = (percentToSecond: number): Shares => ({
  first: BigInt(100 - percentToSecond),
  second: BigInt(percentToSecond),
});

const splitGiving = ({ pot }: Agreement, toFirst: bigint): Split => ({ toFirst, toSecond: pot - toFirst });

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

/**
 * Where a slider's handle belongs for a split that may have been typed. In a pot of few units several places give one
 * amount, so it stays where it was `slid` for as long as that gives this split.
 */
export const handleFor = (agreement: Agreement, split: Split | undefined, slid: number): number =>
  split && split.toFirst !== splitAt(agreement, slid).toFirst ? placeOf(split) : slid;

/** `handleFor`, for a ruling, which divides what the fee leaves. */
export const rulingHandleFor = (agreement: Agreement, split: Split | undefined, slid: number): number =>
  split && split.toFirst !== previewRuling(agreement, sharesAt(slid)).toFirst ? placeOf(split) : slid;

export const OFFER_LASTS = 7 * DAY;

/** Where a new offer starts from: the split that stands or half each, for a week. */
export function openingOffer(agreement: Agreement, now: number): Split & { expiry: number } {
  const { toFirst, toSecond } = agreement.offer ?? splitAt(agreement, EVEN_PLACE);
  return { toFirst, toSecond, expiry: now + OFFER_LASTS };
}
