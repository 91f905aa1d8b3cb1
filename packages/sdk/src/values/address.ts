import { type Address, getAddress, zeroAddress } from "viem";
import { GuildhallError } from "../errors/GuildhallError.ts";

const invalid = (message: string) => new GuildhallError("InvalidAccount", message);

/**
 * Reads an address in any single letter case, with any space around it, and returns it checksummed.
 * Mixed case with a wrong checksum is refused as a likely typo, and so is the zero address.
 */
export const parseAddress = (input: string): Address => parseAddressWith(input, getAddress);

/** @param checksummed Gives a lower-case address its EIP-55 letter case. */
export function parseAddressWith(input: string, checksummed: (address: Address) => Address): Address {
  // Chat apps wrap what is copied from them in invisible marks.
  const text = input.replace(/\p{Cf}/gu, "").trim();
  if (text === "") throw invalid("Enter an address.");
  if (!/^0x/i.test(text)) throw invalid("An address starts with 0x, followed by 40 letters and digits.");

  const digits = text.slice(2);
  if (!/^[0-9a-f]*$/i.test(digits)) throw invalid("After 0x, an address has only digits and the letters a to f.");
  if (digits.length !== 40) throw invalid(`An address has 40 characters after 0x, and this has ${digits.length}.`);

  const address = checksummed(`0x${digits.toLowerCase()}`);
  const mixedCase = /[a-f]/.test(digits) && /[A-F]/.test(digits);
  if (mixedCase && address.slice(2) !== digits) {
    throw invalid("This address fails its checksum, so it probably has a typo. Copy it again from its source.");
  }
  if (address === zeroAddress) throw invalid("The zero address belongs to nobody. Enter a real address.");
  return address;
}

/** Compares addresses in any letter case. A missing address equals nothing. */
export function sameAddress(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}

/** Ascending order, as the contracts want rolls and juries. */
export function compareAddresses(a: Address, b: Address): number {
  const [left, right] = [a.toLowerCase(), b.toLowerCase()];
  return left < right ? -1 : Number(left > right);
}

export const shortAddress = (address: Address): string => `${address.slice(0, 6)}…${address.slice(-4)}`;

/**
 * Whether two different addresses begin and end alike, as those made to be mistaken for each other do.
 * Three digits at each end match by chance once in 16 million pairs.
 */
export function looksLike(a: Address, b: Address): boolean {
  const ends = (address: Address) => `${address.slice(2, 5)}${address.slice(-3)}`.toLowerCase();
  return !sameAddress(a, b) && ends(a) === ends(b);
}
