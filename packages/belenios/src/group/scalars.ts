import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import { hexDigest } from "../messages.ts";

/** q, the number of elements in the group. */
export const ORDER = 2n ** 252n + 27742317777372353535851937790883648493n;

export const reduce = (value: bigint): bigint => ((value % ORDER) + ORDER) % ORDER;
export const sum = (values: readonly bigint[]): bigint => reduce(values.reduce((a, b) => a + b, 0n));
export const toWord = (value: bigint): string => value.toString(16).padStart(64, "0");
export const scalarFrom = (bytes: Uint8Array): bigint => BigInt(`0x${bytesToHex(bytes)}`) % ORDER;

/** Twice the bytes of q, so that reducing leaves no bias to speak of. */
export const randomScalar = (): bigint => scalarFrom(randomBytes(64));

export const hashToScalar = (text: string): bigint => BigInt(`0x${hexDigest(text)}`) % ORDER;
