import { createRequire } from "node:module";
import type { Arithmetic } from "./arithmetic.ts";
import { arithmeticOf } from "./sodium.ts";

type Writing = (output: Uint8Array, ...inputs: Uint8Array[]) => void;

interface Binding {
  crypto_core_ed25519_is_valid_point(point: Uint8Array): boolean;
  crypto_core_ed25519_add: Writing;
  crypto_scalarmult_ed25519_noclamp: Writing;
  crypto_scalarmult_ed25519_base_noclamp: Writing;
}

const returning =
  (write: Writing) =>
  (...inputs: Uint8Array[]) => {
    const output = new Uint8Array(32);
    write(output, ...inputs);
    return output;
  };

/** libsodium in machine code, twice as fast again as WebAssembly. It is for Node, and fails where it is not installed. */
export async function loadNative(): Promise<Arithmetic> {
  const require = createRequire(import.meta.url);
  const binding: Binding = require("sodium-native");
  return arithmeticOf({
    isValid: binding.crypto_core_ed25519_is_valid_point,
    add: returning(binding.crypto_core_ed25519_add),
    raise: returning(binding.crypto_scalarmult_ed25519_noclamp),
    raiseG: returning(binding.crypto_scalarmult_ed25519_base_noclamp),
  });
}
