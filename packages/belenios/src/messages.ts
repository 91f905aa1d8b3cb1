// Specification 4.1 to 4.3: conventions, basic types and common structures. Objects of the protocol are built with the
// specification's field names and in its order, so that they can be written out as they are.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { base64nopad } from "@scure/base";

/** A point as Belenios writes it: 64 hex digits, big-endian, which is the reverse of RFC 8032's bytes. */
export type Element = string;

export interface Proof {
  challenge: bigint;
  response: bigint;
}

export interface Ciphertext {
  alpha: Element;
  beta: Element;
}

export const toJson = (message: unknown): string =>
  JSON.stringify(message, (_, value) => (typeof value === "bigint" ? `${value}` : value));

/** Belenios writes a weight as a number while it fits in 30 bits, and as a string above that. */
export const weightInJson = (weight: bigint): number | string => (weight < 2n ** 30n ? Number(weight) : `${weight}`);

export const digest = (text: string): Uint8Array => sha256(utf8ToBytes(text));
export const hexDigest = (text: string): string => bytesToHex(digest(text));
export const base64Digest = (text: string): string => base64nopad.encode(digest(text));
