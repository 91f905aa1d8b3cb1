// The compact form of a message: its points and scalars in the specification's order, 32 big-endian bytes each.
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { demand } from "./faults.ts";
import { ORDER, toWord } from "./group/scalars.ts";
import type { Ciphertext, Element, Proof } from "./messages.ts";

function asHex(part: unknown): string {
  if (typeof part === "string") return part;
  if (typeof part === "bigint") return toWord(part);
  return Object.values(part as object)
    .map(asHex)
    .join("");
}

/** Writes out every scalar and hex string in the parts, however deeply they are nested. */
export const pack = (...parts: (object | string | bigint)[]): Uint8Array => hexToBytes(asHex(parts));

export interface Reader {
  hex(bytes: number): string;
  /** Not yet known to be in the group. */
  element(): Element;
  scalar(): bigint;
  proof(): Proof;
  ciphertext(): Ciphertext;
}

export function readerOf(bytes: Uint8Array, length: number): Reader {
  demand(bytes.length === length, "wrong-length");
  let offset = 0;
  const hex = (count: number) => {
    offset += count;
    return bytesToHex(bytes.subarray(offset - count, offset));
  };
  const element = () => hex(32);
  const scalar = () => {
    const value = BigInt(`0x${hex(32)}`);
    demand(value < ORDER, "scalar-too-large");
    return value;
  };
  return {
    hex,
    element,
    scalar,
    proof: () => ({ challenge: scalar(), response: scalar() }),
    ciphertext: () => ({ alpha: element(), beta: element() }),
  };
}
