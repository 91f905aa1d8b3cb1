import { type Address, getAddress, zeroAddress } from "viem";
import { GuildhallError } from "../errors/GuildhallError.ts";
import type { Message } from "../words/message.ts";
import { say } from "./address.words.ts";

const invalid = (message: Message) => new GuildhallError("InvalidAccount", message);

/**
 * Reads an address in any single letter case, bare or in any form that `parseAddressAndChain` takes, and returns it
 * checksummed. Mixed case with a wrong checksum is refused as a likely typo, and so is the zero address.
 */
export const parseAddress = (input: string): Address => parseAddressAndChain(input).address;

/**
 * Reads an address that is bare, in a payment link (ERC-681), after a chain's prefix (ERC-3770, CAIP-10), or in the
 * URL of an explorer or a Safe. `chain` is as the text names it: an id, a short name or an explorer's host.
 *
 * @example
 * parseAddressAndChain("eip155:10:0x…"); // { address: "0x…", chain: "10" }
 */
export function parseAddressAndChain(
  input: string,
  checksummed: (address: Address) => Address = getAddress,
): { address: Address; chain: string | undefined } {
  const { account, chain } = unwrapAccount(input);
  return { address: parseAddressWith(account, checksummed), chain };
}

// Chat apps wrap what is copied from them in invisible marks.
const visible = (input: string) => input.replace(/\p{Cf}/gu, "").trim();

/** Takes an address or an ENS name, as yet unchecked, out of what surrounds it. */
export function unwrapAccount(input: string): { account: string; chain?: string | undefined } {
  const text = visible(input);
  const found = (account: string | undefined, chain: string | undefined) => {
    if (!account) throw invalid(say("linkToNobody"));
    // Chain 0 stands for any chain. Some wallets write the id in hexadecimal.
    return { account, chain: chain === "0" ? undefined : chain && `${Number(chain) || chain}` };
  };

  if (/^ethereum:/i.test(text)) {
    const [, target, chain, call, query] = /^\w+:(?:pay-)?([^@/?]+)(?:@(\d\w*))?(\/\w+)?(\?.*)?$/.exec(text) ?? [];
    const values = new URLSearchParams(query);
    // Where a link makes a call, its target is a contract such as the token, and money sent there is lost.
    if (!call && !values.has("data")) return found(target, chain);
    const [payee, another] = values.getAll("address");
    return found(call === "/transfer" && !another ? payee : undefined, chain);
  }

  const [, host, path] = /^(?:https?:\/\/)?(?:www\.)?([\w.:-]+)(\/.*)$/i.exec(text) ?? [];
  if (path) {
    if (/\/tx\b/.test(path)) throw invalid(say("linkToTransaction"));
    if (/\/(token|nft)s?\//.test(path)) throw invalid(say("linkToToken"));
    const [, chain, account] = /[?&]safe=([\w-]+)(?::|%3A)(\w+)/i.exec(path) ?? [];
    return found(account ?? /^[^?#]*\/address\/([^/?#]+)/.exec(path)?.[1], (chain ?? host)?.toLowerCase());
  }

  const [, chain, account] = /^(?:eip155:)?([\w-]+):([^:]+)$/i.exec(text) ?? [];
  return account ? found(account, chain?.toLowerCase()) : { account: text };
}

/**
 * Reads a bare address.
 *
 * @param checksummed Gives a lower-case address its EIP-55 letter case.
 */
export function parseAddressWith(input: string, checksummed: (address: Address) => Address): Address {
  const text = visible(input);
  if (text === "") throw invalid(say("empty"));
  if (!/^0x/i.test(text)) throw invalid(say("noPrefix"));

  const digits = text.slice(2);
  if (!/^[0-9a-f]*$/i.test(digits)) throw invalid(say("notHex"));
  if (digits.length !== 40) throw invalid(say("length", { length: digits.length }));

  const address = checksummed(`0x${digits.toLowerCase()}`);
  const mixedCase = /[a-f]/.test(digits) && /[A-F]/.test(digits);
  if (mixedCase && address.slice(2) !== digits) {
    throw invalid(say("checksum"));
  }
  if (address === zeroAddress) throw invalid(say("zero"));
  return address;
}

/** Compares addresses in any letter case. A missing address equals nothing. */
export function sameAddress(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}

/** Ascending order, as the contracts want rolls and juries. */
export function compareAddresses(a: Address, b: Address): number {
  const left = a.toLowerCase();
  const right = b.toLowerCase();
  return left < right ? -1 : Number(left > right);
}

/** An address's two ends, as in 0x7099…79C8. It is for lists, and never for where money is pointed at it. */
export const shortAddress = (address: Address): string => `${address.slice(0, 6)}…${address.slice(-4)}`;

/**
 * Whether two different addresses begin and end alike, as those made to be mistaken for each other do.
 * Three digits at each end match by chance once in 16 million pairs.
 */
export function looksLike(a: Address, b: Address): boolean {
  const ends = (address: Address) => `${address.slice(2, 5)}${address.slice(-3)}`.toLowerCase();
  return !sameAddress(a, b) && ends(a) === ends(b);
}
