import { type Config, explainError, GuildhallError, LOCAL_CHAIN_ID } from "@guildhall/sdk";
import { type Chain, createClient, http, type Transport } from "viem";
import { getChainId } from "viem/actions";

export function parseRpcUrl(flag: string, url: string): string {
  // The message leaves the URL out, since it may hold an API key.
  if (/^https?:\/\/\S+$/i.test(url.trim()) && URL.canParse(url)) return url.trim();
  throw new Error(`${flag} must be a URL that starts with http:// or https://.`);
}

export const transportTo = (url: string): Transport => http(url, { timeout: 30_000 });

export async function chainIdAt(url: string): Promise<number> {
  return getChainId(createClient({ transport: transportTo(url) })).catch((error: unknown) => {
    const message = `${new URL(url).origin} did not answer as an EVM node. Check the URL and your connection.`;
    throw new GuildhallError("RpcUnavailable", message, { details: explainError(error).details });
  });
}

/** A chain's name, coin and explorer as viem knows them, or plain stand-ins. */
export async function describeChain(id: number): Promise<Config["chain"]> {
  if (id === LOCAL_CHAIN_ID) return { id, name: "Local chain", symbol: "ETH" };
  const known = Object.values<Partial<Chain>>(await import("viem/chains")).find((chain) => chain.id === id);
  if (!known?.name || !known.nativeCurrency) return { id, name: `Chain ${id}`, symbol: "ETH" };
  const explorerUrl = known.blockExplorers?.default.url;
  return { id, name: known.name, symbol: known.nativeCurrency.symbol, ...(explorerUrl && { explorerUrl }) };
}
