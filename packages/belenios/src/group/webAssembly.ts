import sodium from "libsodium-wrappers-sumo";
import type { Element } from "../messages.ts";
import type { Arithmetic } from "./arithmetic.ts";
import { type Point, pointOf, tablePowers } from "./noble.ts";
import { arithmeticOf } from "./sodium.ts";

/** A table takes as long to build as it saves in about this many powers. */
const WORTH_A_TABLE = 1_000;
const WINDOW = 10;

/** libsodium in WebAssembly, which is about four times as fast as noble for a base that has no table. */
export async function loadWebAssembly(): Promise<Arithmetic> {
  await sodium.ready;
  const plain = arithmeticOf({
    isValid: (point) => sodium.crypto_core_ed25519_is_valid_point(point),
    add: (a, b) => sodium.crypto_core_ed25519_add(a, b),
    raise: (scalar, point) => sodium.crypto_scalarmult_ed25519_noclamp(scalar, point),
    raiseG: (scalar) => sodium.crypto_scalarmult_ed25519_base_noclamp(scalar),
  });
  let latest: { key: Element; uses: number; table?: Point } | undefined;

  /** libsodium has a table for g alone. With one for the key, noble is the faster of the two. */
  function powers(key: Element, exponents: readonly bigint[]): Element[] {
    if (latest?.key !== key) latest = { key, uses: 0 };
    if (latest.table) return tablePowers(latest.table, exponents);
    const raised = plain.powers(key, exponents);
    latest.uses += exponents.length;
    if (latest.uses >= WORTH_A_TABLE) latest.table = pointOf(key).precompute(WINDOW);
    return raised;
  }
  return { ...plain, powers };
}
