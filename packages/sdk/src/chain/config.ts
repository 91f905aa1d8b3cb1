import { type Address, type Chain, defineChain, getAddress } from "viem";
import { GuildhallError, refuseNewerVersion } from "../errors/GuildhallError.ts";
import { parseAddressWith } from "../values/address.ts";
import { isObject } from "../values/envelope.ts";
import { jsonSlip } from "../values/jsonSlip.ts";
import { cleanLine } from "../words/clean.ts";

export const CONFIG_VERSION = 1;

/** The chain id of Hardhat's and Anvil's local chains. */
export const LOCAL_CHAIN_ID = 31_337;

export interface Token {
  address: Address;
  symbol: string;
  decimals: number;
}

/** The contents of `guildhall.json`. */
export interface Config {
  version: typeof CONFIG_VERSION;
  chain: { id: number; name: string; symbol: string; explorerUrl?: string | undefined };
  /** Tried in order. */
  rpcUrls: string[];
  contracts: { escrow: Address; ballots: Address; juryFactory: Address; bankFactory: Address };
  /** No event of these contracts is older. */
  deployBlock: number;
  /** Tokens that the app vouches for. Any other is shown as unverified. */
  tokens: Token[];
  relayUrl?: string | undefined;
  walletConnectId?: string | undefined;
  /** A node of the chain that has ENS, and its universal resolver if that is not Ethereum's. */
  ens?: { rpcUrl: string; resolver?: Address | undefined } | undefined;
}

// Checked by hand and not with a schema library, because every page loads this before its first paint.
type Reader<T> = (value: unknown, path: string) => T;

const wrong = (path: string, expected: string) =>
  new GuildhallError("InvalidConfig", `In guildhall.json, “${path}” must be ${expected}.`, { field: path });

const text: Reader<string> = (value, path) => {
  if (typeof value !== "string" || cleanLine(value) === "") throw wrong(path, "a text that is not empty");
  return cleanLine(value);
};
const integer =
  (min: number, max = Number.MAX_SAFE_INTEGER): Reader<number> =>
  (value, path) => {
    if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
    const range = `from ${min} ${max < Number.MAX_SAFE_INTEGER ? `to ${max}` : "up"}`;
    const isQuoted = typeof value === "string" && /^\d+$/.test(value);
    throw wrong(path, `a whole number ${range}${isQuoted ? ", without quotes" : ""}`);
  };
const url: Reader<string> = (value, path) => {
  if (typeof value === "string" && /^https?:\/\/\S+$/i.test(value) && URL.canParse(value)) return value;
  throw wrong(path, "a URL that starts with http:// or https://");
};
const address: Reader<Address> = (value, path) => {
  try {
    return parseAddressWith(text(value, path), getAddress);
  } catch {
    throw wrong(path, "an address: 0x and 40 hexadecimal digits, with a valid checksum if in mixed case");
  }
};
const optional =
  <T>(read: Reader<T>): Reader<T | undefined> =>
  (value, path) =>
    value === undefined || value === null || value === "" ? undefined : read(value, path);
const list =
  <T>(read: Reader<T>, least: number): Reader<T[]> =>
  (value, path) => {
    const items = value ?? [];
    if (!Array.isArray(items) || items.length < least)
      throw wrong(path, least > 0 ? "a list that is not empty" : "a list");
    return items.map((item, position) => read(item, `${path}[${position}]`));
  };
const object =
  <T>(readers: { [Key in keyof T]-?: Reader<T[Key]> }): Reader<T> =>
  (value, path) => {
    if (!isObject(value)) throw wrong(path, "an object");
    const fields = Object.entries<Reader<unknown>>(readers).map(([key, read]) => [
      key,
      read(value[key], path ? `${path}.${key}` : key),
    ]);
    return Object.fromEntries(fields.filter(([, field]) => field !== undefined)) as T;
  };

const readConfig = object<Config>({
  version: (value, path) => {
    refuseNewerVersion("guildhall.json", integer(1)(value, path), CONFIG_VERSION);
    return CONFIG_VERSION;
  },
  chain: object<Config["chain"]>({ id: integer(1), name: text, symbol: text, explorerUrl: optional(url) }),
  rpcUrls: list(url, 1),
  contracts: object({ escrow: address, ballots: address, juryFactory: address, bankFactory: address }),
  deployBlock: integer(0),
  tokens: list(object({ address, symbol: text, decimals: integer(0, 36) }), 0),
  relayUrl: optional(url),
  walletConnectId: optional(text),
  ens: optional(object<NonNullable<Config["ens"]>>({ rpcUrl: url, resolver: optional(address) })),
});

const LONGEST_CONFIG = 1_000_000;

/** Reads the text of `guildhall.json`, or names what is wrong with it. Unknown keys are ignored. */
export function parseConfig(json: string): Config {
  if (json.length > LONGEST_CONFIG) throw new GuildhallError("InvalidConfig", "guildhall.json is larger than 1 MB.");
  const source = json.replace(/^\ufeff/, "");
  let value: unknown;
  try {
    value = JSON.parse(source);
  } catch (cause) {
    throw new GuildhallError("InvalidConfig", jsonSlip("guildhall.json", source), { cause });
  }
  if (!isObject(value)) throw new GuildhallError("InvalidConfig", "guildhall.json must hold a JSON object.");
  return readConfig(value, "");
}

const isLoopback = (target: string): boolean =>
  /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(new URL(target).hostname);

/** Whether this is a development chain on this computer. No setting can make it true of a public chain. */
export function isLocal({ chain, rpcUrls }: Pick<Config, "chain" | "rpcUrls">): boolean {
  return chain.id === LOCAL_CHAIN_ID && rpcUrls.every(isLoopback);
}

/** The configured chain, as viem and wallets want it. */
export function chainOf({ chain, rpcUrls }: Pick<Config, "chain" | "rpcUrls">): Chain {
  return defineChain({
    id: chain.id,
    name: chain.name,
    nativeCurrency: { name: chain.symbol, symbol: chain.symbol, decimals: 18 },
    rpcUrls: { default: { http: rpcUrls } },
    ...(chain.explorerUrl && { blockExplorers: { default: { name: "Block explorer", url: chain.explorerUrl } } }),
  });
}
