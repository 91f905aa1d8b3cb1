import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import type { Element } from "../messages.ts";

/** g, the generator. */
export const G: Element = `${"66".repeat(31)}58`;
/** The neutral element. */
export const ONE: Element = `${"00".repeat(31)}01`;

/** A base and its exponent. */
export type Power = readonly [Element, bigint];

/**
 * What a curve library must give. The group is written as the specification writes it, with products and powers.
 * Readers rely on this: a base outside the prime-order group is refused as "outside-group", whatever its exponent.
 */
export interface Arithmetic {
  isElement(element: Element): boolean;
  /** The product of elements that are known to be in the group. */
  multiply(elements: readonly Element[]): Element;
  /** The product of powers whose exponents are public. */
  product(powers: readonly Power[]): Element;
  /** An election's key raised to each of these public exponents. */
  powers(key: Element, exponents: readonly bigint[]): Element[];
  /** A product of powers by the library's constant-time routines. */
  secretProduct(powers: readonly Power[]): Element;
  /** Says that this base, an election's key, is about to be used often. */
  favour(base: Element): void;
}

export const toLittleEndian = (hex: string): Uint8Array => hexToBytes(hex).reverse();
export const fromLittleEndian = (bytes: Uint8Array): Element => bytesToHex(bytes.slice().reverse());
