import { demand } from "../faults.ts";
import type { Element } from "../messages.ts";
import { type Arithmetic, fromLittleEndian, G, ONE, type Power, toLittleEndian } from "./arithmetic.ts";
import { reduce, toWord } from "./scalars.ts";

/** The four calls of libsodium that are used, from either of its builds. Raising throws where libsodium refuses. */
export interface Sodium {
  isValid(point: Uint8Array): boolean;
  add(a: Uint8Array, b: Uint8Array): Uint8Array;
  raise(scalar: Uint8Array, point: Uint8Array): Uint8Array;
  raiseG(scalar: Uint8Array): Uint8Array;
}

const NEUTRAL = toLittleEndian(ONE);

export function arithmeticOf(sodium: Sodium): Arithmetic {
  /** libsodium counts the neutral element as invalid. Belenios does not. */
  const isElement = (element: Element) => element === ONE || sodium.isValid(toLittleEndian(element));

  /** libsodium checks the base itself before it raises it. It refuses the exponent 0, so that takes the work of 1. */
  function raise([base, exponent]: Power): Uint8Array {
    if (base === ONE) return NEUTRAL;
    const reduced = reduce(exponent);
    const scalar = toLittleEndian(toWord(reduced || 1n));
    let power: Uint8Array;
    try {
      power = base === G ? sodium.raiseG(scalar) : sodium.raise(scalar, toLittleEndian(base));
    } catch (error) {
      demand(isElement(base), "outside-group");
      throw error;
    }
    return reduced ? power : NEUTRAL;
  }

  const total = (points: Uint8Array[]) =>
    points.length ? fromLittleEndian(points.reduce((a, b) => sodium.add(a, b))) : ONE;
  const product = (powers: readonly Power[]) => total(powers.map(raise));

  return {
    isElement,
    multiply: (elements) => total(elements.map(toLittleEndian)),
    product,
    powers: (key, exponents) => exponents.map((exponent) => product([[key, exponent]])),
    secretProduct: product,
    favour() {},
  };
}
