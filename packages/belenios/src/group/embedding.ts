// Specification 5.2.1: what rankings need of the group.
import { listOf } from "../lists.ts";
import { type Element, hexDigest } from "../messages.ts";
import { group } from "./group.ts";
import { compress, uncompress } from "./noble.ts";
import { toWord } from "./scalars.ts";

const PADDING = 14n;

/** of_ints. One candidate in 16 is in the group, so the padding never runs out. */
export function ofInts(numbers: readonly number[]): Element {
  let candidate = numbers.reduce((packed, number) => (packed << 8n) + BigInt(number), 0n) << PADDING;
  while (!group.isElement(toWord(candidate))) candidate++;
  return toWord(candidate);
}

/** to_ints. Any element gives some numbers, so no plaintext can stop a count. */
export function toInts(element: Element, count: number): number[] {
  const packed = BigInt(`0x${element}`) >> PADDING;
  return listOf(count, (index) => Number((packed >> BigInt(8 * (count - 1 - index))) & 255n));
}

/** Whether the bits above the numbers are clear, as of_ints leaves them. */
export const holdsOnlyInts = (element: Element, count: number): boolean =>
  BigInt(`0x${element}`) >> (PADDING + BigInt(8 * count)) === 0n;

/** GetGenerator: an element whose logarithm nobody knows. The cases in which it aborts would be breaks of SHA-256. */
export function generator(index: number): Element {
  for (let candidate = BigInt(`0x${hexDigest(`ggen|${index}`)}`) >> 2n; ; candidate++) {
    const point = uncompress(toWord(candidate));
    if (point) return compress(point.clearCofactor());
  }
}
