// The form of a voting link. docs/formats.md describes it, and links that were sent must keep opening.
import { type Address, bytesToHex, type Hex, keccak256, stringToBytes } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import { GuildhallError, refuseNewerVersion } from "../../../errors/GuildhallError.ts";
import { say } from "./words.ts";

const VERSION = 1;
/** Crockford's base 32: no mark that a mail program would take for the end of a link, and none that is misread. */
const ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
/** In characters of five bits each. */
const SECRET_LENGTH = 26;
const CHECK_LENGTH = 5;
const CODE_LENGTH = 1 + SECRET_LENGTH + CHECK_LENGTH;

/** Whose link it is. */
export type LinkRole = "member" | "teller";

/** What stands in for a wallet. Whoever has its `code` can act as its `address`. */
export interface LinkKey {
  /** The link's fragment. */
  code: string;
  address: Address;
}

const hashOf = (purpose: string, text: string) =>
  keccak256(stringToBytes(`guildhall link ${purpose} ${text}`), "bytes");

const spell = (bytes: Uint8Array, length: number) =>
  Array.from(bytes.subarray(0, length), (byte) => ALPHABET[byte % ALPHABET.length]).join("");

const withCheck = (body: string) => body + spell(hashOf("check", body), CHECK_LENGTH);

export const privateKeyOf = (code: string): Hex => bytesToHex(hashOf("key", code));

const keyOf = (code: string): LinkKey => ({ code, address: privateKeyToAddress(privateKeyOf(code)) });

const keyFrom = (bytes: Uint8Array) => keyOf(withCheck(`${VERSION}${spell(bytes, SECRET_LENGTH)}`));

/**
 * A new key, for one member or teller.
 *
 * @example
 * const { code, address } = newLinkKey();
 */
export const newLinkKey = (): LinkKey => keyFrom(crypto.getRandomValues(new Uint8Array(SECRET_LENGTH)));

/** The secret that `withLinks` makes one meeting's keys from. */
export const newLinkSeed = (): Hex => bytesToHex(crypto.getRandomValues(new Uint8Array(32)));

/** The same seed always gives the same person the same key, and one key tells nothing of another. */
export const seededKey = (seed: string, person: string): LinkKey => keyFrom(hashOf("seed", `${seed} ${person}`));

/**
 * Reads a link's fragment, as a mail program or someone typing from a letter left it. It throws `DamagedLink` for one
 * that was cut short or changed.
 *
 * @example
 * const { address } = parseLinkKey(location.hash);
 */
export function parseLinkKey(fragment: string): LinkKey {
  const typed = fragment
    .slice(0, 500)
    .toLowerCase()
    .replace(/%[\da-f]{2}|[^\da-z]/g, "")
    .replace(/[il]/g, "1")
    .replaceAll("o", "0");
  // What follows the code is the sentence that the link stood in.
  const code = typed.slice(0, CODE_LENGTH);
  if (code.length < CODE_LENGTH) throw new GuildhallError("DamagedLink", say("cutShort"));
  if (withCheck(code.slice(0, -CHECK_LENGTH)) !== code) throw new GuildhallError("DamagedLink", say("changed"));
  refuseNewerVersion(say("what"), ALPHABET.indexOf(code.charAt(0)), VERSION);
  return keyOf(code);
}

/** One person's way into a meeting. Someone with a wallet has no `code`. */
export interface LinkParts {
  meeting: bigint;
  role: LinkRole;
  code?: string | undefined;
}

/**
 * A link's path and fragment, to follow the site's address.
 *
 * @example
 * const link = `https://vote.example.org${linkPath({ meeting: 1n, role: "member", code })}`;
 */
export function linkPath({ meeting, role, code }: LinkParts): string {
  const page = role === "teller" ? "teller" : code ? "vote" : "meeting";
  return `/${page}/?id=${meeting}${code ? `#${code}` : ""}`;
}
