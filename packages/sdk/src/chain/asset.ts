import { type Address, erc20Abi, getAddress, zeroAddress } from "viem";
import { getBalance, readContract } from "viem/actions";
import { explainError, explained, isOutage } from "../errors/explainError.ts";
import { sameAddress } from "../values/address.ts";
import { cleanLine } from "../values/text.ts";
import type { Config } from "./config.ts";
import type { Hall } from "./hall.ts";

/** The chain's own coin (the zero address) or an ERC-20 token. */
export interface Asset {
  address: Address;
  /** An unverified token's symbol says so, since anyone can call a token "USDC". */
  symbol: string;
  decimals: number;
  /** Whether it is the chain's coin or a token listed in the configuration. */
  verified: boolean;
}

export const isEther = (asset: Asset): boolean => asset.address === zeroAddress;

export function etherOf(config: Config): Asset {
  return { address: zeroAddress, symbol: config.chain.symbol, decimals: 18, verified: true };
}

/** The chain's coin, then the configured tokens. */
export function knownAssets(config: Config): Asset[] {
  return [etherOf(config), ...config.tokens.map((token) => ({ ...token, verified: true }))];
}

const LONGEST_SYMBOL = 12;

/** A token that does not say what its decimals are is counted in base units. */
export async function getAsset(hall: Hall, address: Address): Promise<Asset> {
  const known = knownAssets(hall.config).find((asset) => sameAddress(asset.address, address));
  if (known) return known;

  const unanswered = (error: unknown) => {
    if (isOutage(error)) throw explainError(error);
    return undefined;
  };
  const [symbol, decimals] = await Promise.all([
    readContract(hall.client, { address, abi: erc20Abi, functionName: "symbol" }).catch(unanswered),
    readContract(hall.client, { address, abi: erc20Abi, functionName: "decimals" }).catch(unanswered),
  ]);
  return {
    address: getAddress(address),
    symbol: `${cleanLine((symbol ?? "").slice(0, LONGEST_SYMBOL)) || "tokens"} (unverified)`,
    decimals: decimals !== undefined && decimals <= 77 ? decimals : 0,
    verified: false,
  };
}

/** What `account` holds in its own wallet. */
export function getHoldings(hall: Hall, asset: Asset, account: Address): Promise<bigint> {
  return explained(
    isEther(asset)
      ? getBalance(hall.client, { address: account })
      : readContract(hall.client, {
          address: asset.address,
          abi: erc20Abi,
          functionName: "balanceOf",
          args: [account],
        }),
  );
}
