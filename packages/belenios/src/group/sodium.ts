import sodium from "libsodium-wrappers-sumo";
import { demand } from "../faults.ts";
import type { Element } from "../messages.ts";
import { type Arithmetic, fromLittleEndian, G, ONE, type Power, toLittleEndian } from "./arithmetic.ts";
import { reduce, toWord } from "./scalars.ts";

const NEUTRAL = toLittleEndian(ONE);

/** libsodium counts the neutral element as invalid. Belenios does not. */
const isElement = (element: Element) =>
  element === ONE || sodium.crypto_core_ed25519_is_valid_point(toLittleEndian(element));

/** libsodium checks the base itself before it raises it. It refuses the exponent 0, so that takes the work of 1. */
function raise([base, exponent]: Power): Uint8Array {
  if (base === ONE) return NEUTRAL;
  const reduced = reduce(exponent);
  const scalar = toLittleEndian(toWord(reduced || 1n));
  let power: Uint8Array;
  try {
    power =
      base === G
        ? sodium.crypto_scalarmult_ed25519_base_noclamp(scalar)
        : sodium.crypto_scalarmult_ed25519_noclamp(scalar, toLittleEndian(base));
  } catch (error) {
    demand(isElement(base), "outside-group");
    throw error;
  }
  return reduced ? power : NEUTRAL;
}

const total = (points: Uint8Array[]) =>
  points.length ? fromLittleEndian(points.reduce((a, b) => sodium.crypto_core_ed25519_add(a, b))) : ONE;

/** The same arithmetic in WebAssembly, which is about four times as fast for a base that has no table. */
export async function loadSodium(): Promise<Arithmetic> {
  await sodium.ready;
  return {
    isElement,
    multiply: (elements) => total(elements.map(toLittleEndian)),
    product: (powers) => total(powers.map(raise)),
    secretProduct: (powers) => total(powers.map(raise)),
    favour() {},
  };
}
