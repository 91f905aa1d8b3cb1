import { type Client, createClient, fallback, type Hash, http, type Transport } from "viem";
import { getBlock, getChainId } from "viem/actions";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { type Config, chainOf, isLocal } from "./config.ts";

/** One deployment of Guildhall, and the client that reads it. Most SDK functions take one first. */
export interface Hall {
  readonly config: Config;
  readonly client: Client;
}

/**
 * Tries each URL in turn, and backs off when all fail. It sends no JSON-RPC batches and needs no
 * Multicall3, since many nodes have neither.
 */
export function transportOf({ rpcUrls }: Pick<Config, "rpcUrls">): Transport {
  return fallback(
    rpcUrls.map((url) => http(url, { timeout: 10_000 })),
    { retryCount: 2, retryDelay: 250 },
  );
}

/**
 * @param client Any viem client for the configured chain. The default uses the configured RPC URLs.
 * @example
 * const hall = connect(parseConfig(await readFile("guildhall.json", "utf8")));
 */
export function connect(config: Config, client?: Client): Hall {
  return {
    config,
    client:
      client ??
      createClient({
        chain: chainOf(config),
        transport: transportOf(config),
        pollingInterval: isLocal(config) ? 250 : 3_000,
        // A stranger's token must not be able to send the reader to a URL of its choosing.
        ccipRead: false,
      }),
  };
}

export interface Head {
  number: number;
  hash: Hash;
  /** The chain's time. Deadlines are judged by it, never by this computer's clock. */
  time: number;
}

export async function getHead(hall: Hall): Promise<Head> {
  const block = await explained(getBlock(hall.client));
  return { number: Number(block.number), hash: block.hash, time: Number(block.timestamp) };
}

/** Refuses a node that serves another chain than the configuration names. */
export async function checkChain(hall: Hall): Promise<void> {
  const [served, configured] = [await explained(getChainId(hall.client)), hall.config.chain.id];
  if (served === configured) return;
  throw new GuildhallError(
    "InvalidConfig",
    `guildhall.json names chain ${configured}, but its RPC URL serves chain ${served}.`,
  );
}
