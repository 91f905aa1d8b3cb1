import { type Address, type Chain, defineChain, getAddress } from "viem";
import { GuildhallError, refuseNewerVersion } from "../errors/GuildhallError.ts";
import { CONTRACTS, type ContractAddresses } from "../registry/registered.ts";
import { parseAddressWith } from "../values/address.ts";
import { isObject } from "../values/envelope.ts";
import { jsonSlip } from "../values/jsonSlip.ts";
import { cleanLine } from "../words/clean.ts";
import { asText, type Message } from "../words/message.ts";
import { say } from "./config.words.ts";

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
  contracts: ContractAddresses;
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

const wrong = (field: string, message: Message) => new GuildhallError("InvalidConfig", message, { field });

const notA = (expected: "text" | "url" | "address" | "list" | "filledList" | "object", path: string) =>
  wrong(path, say(`expected.${expected}`, { path: asText(path) }));

const text: Reader<string> = (value, path) => {
  if (typeof value !== "string" || cleanLine(value) === "") throw notA("text", path);
  return cleanLine(value);
};
const integer =
  (min: number, max = Number.MAX_SAFE_INTEGER): Reader<number> =>
  (value, path) => {
    if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
    const quoted = typeof value === "string" && /^\d+$/.test(value) ? "yes" : "no";
    const values = { path: asText(path), min, quoted };
    throw wrong(path, max < Number.MAX_SAFE_INTEGER ? say("between", { ...values, max }) : say("atLeast", values));
  };
const url: Reader<string> = (value, path) => {
  if (typeof value === "string" && /^https?:\/\/\S+$/i.test(value) && URL.canParse(value)) return value;
  throw notA("url", path);
};
const address: Reader<Address> = (value, path) => {
  try {
    return parseAddressWith(text(value, path), getAddress);
  } catch {
    throw notA("address", path);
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
    if (!Array.isArray(items) || items.length < least) throw notA(least > 0 ? "filledList" : "list", path);
    return items.map((item, position) => read(item, `${path}[${position}]`));
  };
const object =
  <T>(readers: { [Key in keyof T]-?: Reader<T[Key]> }): Reader<T> =>
  (value, path) => {
    if (!isObject(value)) throw notA("object", path);
    const fields = Object.entries<Reader<unknown>>(readers).map(([key, read]) => [
      key,
      read(value[key], path ? `${path}.${key}` : key),
    ]);
    return Object.fromEntries(fields.filter(([, field]) => field !== undefined)) as T;
  };

const contractReaders = CONTRACTS.flatMap((contract) =>
  contract.editions.map(({ key }, later) => [key, later || contract.optional ? optional(address) : address]),
);

const readConfig = object<Config>({
  version: (value, path) => {
    refuseNewerVersion("guildhall.json", integer(1)(value, path), CONFIG_VERSION);
    return CONFIG_VERSION;
  },
  chain: object<Config["chain"]>({ id: integer(1), name: text, symbol: text, explorerUrl: optional(url) }),
  rpcUrls: list(url, 1),
  contracts: object<ContractAddresses>(Object.fromEntries(contractReaders)),
  deployBlock: integer(0),
  tokens: list(object({ address, symbol: text, decimals: integer(0, 36) }), 0),
  relayUrl: optional(url),
  walletConnectId: optional(text),
  ens: optional(object<NonNullable<Config["ens"]>>({ rpcUrl: url, resolver: optional(address) })),
});

const LONGEST_CONFIG = 1_000_000;

/** Reads the text of `guildhall.json`, or names what is wrong with it. Unknown keys are ignored. */
export function parseConfig(json: string): Config {
  if (json.length > LONGEST_CONFIG) throw new GuildhallError("InvalidConfig", say("tooLarge"));
  const source = json.replace(/^\ufeff/, "");
  let value: unknown;
  try {
    value = JSON.parse(source);
  } catch (cause) {
    throw new GuildhallError("InvalidConfig", jsonSlip("guildhall.json", source), { cause });
  }
  if (!isObject(value)) throw new GuildhallError("InvalidConfig", say("notAnObject"));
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
