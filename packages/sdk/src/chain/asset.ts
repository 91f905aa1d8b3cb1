import { type Address, erc20Abi, getAddress, zeroAddress } from "viem";
import { explained, unlessRefused } from "../errors/explainError.ts";
import { sameAddress } from "../values/address.ts";
import { addressOf, anAddress, aRecordOrAddress, checkArguments } from "../values/arguments.ts";
import { cleanLine } from "../words/clean.ts";
import type { Config } from "./config.ts";
import type { Hall } from "./hall.ts";
import { getBalance, readContract } from "./read.ts";

/** The chain's own coin (the zero address) or an ERC-20 token. */
export interface Asset {
  address: Address;
  /** An unverified token's symbol says so, since anyone can call a token "USDC". */
  symbol: string;
  decimals: number;
  /** Whether it is the chain's coin or a token listed in the configuration. */
  verified: boolean;
}

/** Whether it is the chain's own coin. */
export const isEther = (asset: Asset): boolean => asset.address === zeroAddress;

/** The chain's own coin, under the symbol that the configuration gives it. */
export function etherOf(config: Config): Asset {
  return { address: zeroAddress, symbol: config.chain.symbol, decimals: 18, verified: true };
}

/** The chain's coin, then the configured tokens. */
export function knownAssets(config: Config): Asset[] {
  return [etherOf(config), ...config.tokens.map((token) => ({ ...token, verified: true }))];
}

const LONGEST_SYMBOL = 12;

export interface GetAssetInput {
  /** A token's address, or the zero address for the chain's coin. */
  address: Address;
}

/**
 * An asset's symbol and decimals. A token that does not say what its decimals are is counted in base units.
 *
 * @example
 * const { symbol, verified } = await getAsset(hall, { address: token });
 */
export async function getAsset(hall: Hall, input: GetAssetInput): Promise<Asset> {
  checkArguments(hall, input, { address: anAddress });
  const { address } = input;
  const known = knownAssets(hall.config).find((asset) => sameAddress(asset.address, address));
  if (known) return known;

  const [symbol, decimals] = await Promise.all([
    unlessRefused(readContract(hall.client, { address, abi: erc20Abi, functionName: "symbol" })),
    unlessRefused(readContract(hall.client, { address, abi: erc20Abi, functionName: "decimals" })),
  ]);
  return {
    address: getAddress(address),
    symbol: `${cleanLine((symbol ?? "").slice(0, LONGEST_SYMBOL)) || "tokens"} (unverified)`,
    decimals: decimals !== undefined && decimals <= 77 ? decimals : 0,
    verified: false,
  };
}

export function readHoldings(
  hall: Hall,
  asset: Pick<Asset, "address">,
  account: Address,
  blockNumber?: bigint,
): Promise<bigint> {
  const at = blockNumber === undefined ? {} : { blockNumber };
  if (asset.address === zeroAddress) return getBalance(hall.client, { address: account, ...at });
  const token = { address: asset.address, abi: erc20Abi, ...at };
  return readContract(hall.client, { ...token, functionName: "balanceOf", args: [account] });
}

export interface GetHoldingsInput {
  /** An asset, or its address. */
  asset: Asset | Address;
  account: Address;
}

/**
 * What an account holds in its own wallet, in base units.
 *
 * @example
 * await getHoldings(hall, { asset: etherOf(hall.config), account });
 */
export async function getHoldings(hall: Hall, input: GetHoldingsInput): Promise<bigint> {
  checkArguments(hall, input, { asset: aRecordOrAddress, account: anAddress });
  return explained(readHoldings(hall, { address: addressOf(input.asset) }, input.account));
}
