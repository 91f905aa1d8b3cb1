import sodium from "libsodium-wrappers-sumo";
import { demand } from "../faults.ts";
import type { Element } from "../messages.ts";
import { type Arithmetic, fromLittleEndian, G, ONE, type Power, toLittleEndian } from "./arithmetic.ts";
import { type Point, pointOf, tablePowers } from "./noble.ts";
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

/** A table takes as long to build as it saves in about this many powers. */
const WORTH_A_TABLE = 1_000;
const WINDOW = 10;
let latest: { key: Element; uses: number; table?: Point } | undefined;

/** libsodium has a table for g alone. With one for the key, noble is the faster of the two. */
function powers(key: Element, exponents: readonly bigint[]): Element[] {
  if (latest?.key !== key) latest = { key, uses: 0 };
  if (latest.table) return tablePowers(latest.table, exponents);
  const raised = exponents.map((exponent) => total([raise([key, exponent])]));
  latest.uses += exponents.length;
  if (latest.uses >= WORTH_A_TABLE) latest.table = pointOf(key).precompute(WINDOW);
  return raised;
}

/** The same arithmetic in WebAssembly, which is about four times as fast for a base that has no table. */
export async function loadSodium(): Promise<Arithmetic> {
  await sodium.ready;
  return {
    isElement,
    multiply: (elements) => total(elements.map(toLittleEndian)),
    product: (powers) => total(powers.map(raise)),
    powers,
    secretProduct: (powers) => total(powers.map(raise)),
    favour() {},
  };
}
