// ChaCha20-Poly1305, made to commit to its key: the cipher's key and the commitment are both derived from one secret.
import { chacha20poly1305 } from "@noble/ciphers/chacha.js";
import { concatBytes, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { base64urlnopad } from "@scure/base";
import { deflateSync, inflateSync } from "fflate";
import { PRIVATE_LIMIT } from "../../../values/envelope.ts";
import { type PrivateEnvelope, type Purpose, writeEnvelope } from "./envelope.ts";
import { cipherKeyOf, commitmentOf } from "./keys.ts";

const NONCE_BYTES = 12;
const STORED = 0;
const DEFLATED = 1;

function pack(text: string): Uint8Array {
  const bytes = utf8ToBytes(text);
  const deflated = deflateSync(bytes, { level: 9 });
  return deflated.length < bytes.length
    ? concatBytes(Uint8Array.of(DEFLATED), deflated)
    : concatBytes(Uint8Array.of(STORED), bytes);
}

function unpack(packed: Uint8Array): string | undefined {
  if (packed[0] !== STORED && packed[0] !== DEFLATED) return undefined;
  const content = packed.subarray(1);
  // What does not fit in `out` is dropped, so the spare byte shows a text that is too long.
  const bytes = packed[0] === STORED ? content : inflateSync(content, { out: new Uint8Array(PRIVATE_LIMIT + 1) });
  return bytes.length > PRIVATE_LIMIT ? undefined : new TextDecoder("utf-8", { fatal: true }).decode(bytes);
}

const cipherFor = (key: string, nonce: Uint8Array, purpose: Purpose) =>
  chacha20poly1305(cipherKeyOf(key), nonce, utf8ToBytes(purpose));

export function encrypt(key: string, purpose: Purpose, text: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const box = concatBytes(nonce, cipherFor(key, nonce, purpose).encrypt(pack(text)));
  return writeEnvelope({ commitment: commitmentOf(key), box: base64urlnopad.encode(box) });
}

/** `undefined` for anything that this key did not write for this purpose. Anyone can publish such a thing. */
export function decrypt(key: string, purpose: Purpose, { commitment, box }: PrivateEnvelope): string | undefined {
  try {
    if (commitmentOf(key) !== commitment) return undefined;
    const bytes = base64urlnopad.decode(box);
    return unpack(cipherFor(key, bytes.subarray(0, NONCE_BYTES), purpose).decrypt(bytes.subarray(NONCE_BYTES)));
  } catch {
    return undefined;
  }
}
