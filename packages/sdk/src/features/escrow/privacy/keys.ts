// An agreement's key: how it is made, written and checked, and what is derived from it.
import { hkdf } from "@noble/hashes/hkdf.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { base64urlnopad } from "@scure/base";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { checkHall } from "../../../values/arguments.ts";
import { say } from "./keys.words.ts";

const SECRET_BYTES = 32;
/** Tells a mistyped key from another agreement's. */
const CHECK_BYTES = 4;
const KEY_LENGTH = ((SECRET_BYTES + CHECK_BYTES) * 4) / 3;

const writeKey = (secret: Uint8Array) =>
  base64urlnopad.encode(concatBytes(secret, sha256(secret).subarray(0, CHECK_BYTES)));

const secretOf = (key: string) => base64urlnopad.decode(key).subarray(0, SECRET_BYTES);

/**
 * A random key for one private agreement. Keep it before anything is sent: nobody can recover it.
 *
 * @example
 * const key = newAgreementKey();
 */
export const newAgreementKey = (): string => writeKey(randomBytes(SECRET_BYTES));

/** Chat programs and e-mail wrap a link, or end its sentence right after it. */
function keyIn(text: string): string | undefined {
  const compact = text.replace(/\s/g, "");
  if (!/[/?#=]/.test(compact)) return compact;
  return /#(?:.*&)?key=([\w-]*)/.exec(compact)?.[1];
}

/**
 * Reads a key, or a link that ends in `#key=…`. No refusal quotes it.
 *
 * @param commitment A record's `privacy.commitment`, to refuse the key of any other agreement.
 * @example
 * const key = parseAgreementKey(pasted, record.privacy?.commitment);
 */
export function parseAgreementKey(text: string, commitment?: string): string {
  const refuse = (fault: "empty" | "none" | "short" | "wrong" | "other") =>
    new GuildhallError("InvalidKey", say(`key.${fault}`), { field: "key" });
  if (typeof text !== "string" || text.trim() === "") throw refuse("empty");
  const key = keyIn(text);
  if (key === undefined) throw refuse("none");
  if (/[^\w-]/.test(key) || key.length > KEY_LENGTH) throw refuse("wrong");
  if (key.length < KEY_LENGTH) throw refuse("short");
  if (writeKey(secretOf(key)) !== key) throw refuse("wrong");
  if (commitment !== undefined && commitmentOf(key) !== commitment) throw refuse("other");
  return key;
}

const derive = (key: string, use: string) => hkdf(sha256, secretOf(key), undefined, utf8ToBytes(use), 32);

export const cipherKeyOf = (key: string): Uint8Array => derive(key, "guildhall 2 encryption");

/** The public name of a key that `parseAgreementKey` has passed. Every text that it locks carries this. */
export const commitmentOf = (key: string): string => base64urlnopad.encode(derive(key, "guildhall 2 commitment"));

/**
 * A hall that also reads and writes the private agreements of these keys, or links.
 *
 * @example
 * const { original } = await getAgreementRecord(withKeys(hall, [key]), { agreement: 7n });
 */
export function withKeys(hall: Hall, keys: Iterable<string>): Hall {
  checkHall(hall);
  const parsed = [...keys].map((text) => parseAgreementKey(text));
  const added = new Map(parsed.map((key) => [commitmentOf(key), key]));
  return { ...hall, keyring: { get: (commitment) => added.get(commitment) ?? hall.keyring?.get(commitment) } };
}
