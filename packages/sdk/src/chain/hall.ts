import * as v from "valibot";
import { type Address, BlockNotFoundError, type Client, createClient, type Hash, toFunctionSelector } from "viem";
import { getBlock, getChainId } from "viem/actions";
import { explainError, explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { addressesOf } from "../registry/addresses.ts";
import { CONTRACTS } from "../registry/registered.ts";
import { checkArguments, checkHall } from "../values/arguments.ts";
import { asText } from "../words/message.ts";
import { type Config, chainOf, isLocal } from "./config.ts";
import { say } from "./config.words.ts";
import { newest, noteBlock, seeingOwnWrites } from "./lag.ts";
import { askContract } from "./read.ts";
import { transportOf } from "./transport.ts";

/** The keys of private agreements, each under its commitment. A `Map` will do. */
export interface Keyring {
  get(commitment: string): string | undefined;
}

/** One deployment of Guildhall, and the client that reads it. Most SDK functions take one first. */
export interface Hall {
  readonly config: Config;
  readonly client: Client;
  /** See `withKeys`. */
  readonly keyring?: Keyring;
}

/**
 * @param client Any viem client for the configured chain. The default uses the configured RPC URLs.
 * @example
 * const hall = connect(parseConfig(await readFile("guildhall.json", "utf8")));
 */
export function connect(config: Config, client?: Client): Hall {
  if (client) return { config, client };
  const plain = createClient({
    chain: chainOf(config),
    transport: transportOf(config),
    pollingInterval: isLocal(config) ? 250 : 3_000,
    // A stranger's token must not be able to send the reader to a URL of its choosing.
    ccipRead: false,
  });
  return { config, client: seeingOwnWrites(plain) };
}

/** A block, as much of it as a reader needs. */
export interface Head {
  number: number;
  hash: Hash;
  parentHash: Hash;
  /** The chain's time. Deadlines are judged by it, never by this computer's clock. */
  time: number;
}

/**
 * The latest block, which also tells the chain's time.
 *
 * @example
 * const deadline = (await getHead(hall)).time + 30 * DAY;
 */
export async function getHead(hall: Hall): Promise<Head> {
  checkHall(hall);
  const { number, hash, parentHash, timestamp } = await explained(getBlock(hall.client));
  noteBlock(hall.client, Number(number));
  return { number: Number(number), hash, parentHash, time: Number(timestamp) };
}

/**
 * As `getHead`, but a node that is behind one heard from before does not turn the chain back.
 *
 * @example
 * const { number, time } = await getNewestHead(hall);
 */
export const getNewestHead = (hall: Hall): Promise<Head> => newest(hall.client, () => getHead(hall));

export interface GetBlockHashInput {
  number: number;
}

/**
 * A block whose hash has changed was undone by a reorg. `undefined` if the node has not reached that number.
 *
 * @example
 * const stands = (await getBlockHash(hall, { number: head.number })) === head.hash;
 */
export async function getBlockHash(hall: Hall, input: GetBlockHashInput): Promise<Hash | undefined> {
  checkArguments(hall, input, { number: v.number() });
  try {
    return (await getBlock(hall.client, { blockNumber: BigInt(input.number) })).hash;
  } catch (error) {
    if (error instanceof BlockNotFoundError) return undefined;
    throw explainError(error);
  }
}

/** Refuses a node that serves another chain than the configuration names. */
export async function checkChain(hall: Hall): Promise<void> {
  const served = await explained(getChainId(hall.client));
  const configured = hall.config.chain.id;
  if (served === configured) return;
  throw new GuildhallError(
    "InvalidConfig",
    say("otherChain", { configured: asText(`${configured}`), served: asText(`${served}`) }),
  );
}

/** Whether the contract at an address has a view. A node's trouble is thrown, and never taken for a no. */
export async function answersProbe(hall: Hall, { address, probe }: { address: Address; probe: string }) {
  const request = askContract(hall.client, { to: address, data: toFunctionSelector(probe) });
  const data = await explained(request).catch((error: GuildhallError) => {
    if (error.code === "RpcUnavailable" || error.code === "Unexpected") throw error;
    return "0x";
  });
  return data !== "0x";
}

/**
 * Refuses a configuration with a mistyped or misplaced address. Ether sent to one that has no code would be lost.
 * It is cheap enough for every page load; `checkDeployment` compares the code itself.
 */
export async function checkAddresses(hall: Hall): Promise<void> {
  const configured = CONTRACTS.flatMap((contract) => addressesOf(hall.config, contract));
  await Promise.all(
    configured.map(async ({ key, address, probe }) => {
      if (await answersProbe(hall, { address, probe })) return;
      const values = { key: asText(key), address: asText(address), chain: asText(hall.config.chain.name) };
      throw new GuildhallError("NotDeployed", say("notThere", values));
    }),
  );
}
