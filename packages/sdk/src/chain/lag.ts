// One URL can stand for several nodes, some a few blocks behind. A read that names its block cannot be answered
// from an older one, so whatever decides about money names the newest block that the client has heard of.
import { type Client, type EIP1193RequestFn, numberToHex } from "viem";
import { getBlockNumber } from "viem/actions";
import { explained, isBehind } from "../errors/explainError.ts";

const MOST_TRIES = 12;
/** The next request may well reach another node, so the first few do not wait. */
const TRIES_AT_ONCE = 4;
/** How often to ask where a node that is behind would answer wrongly without a sign. */
export const OPINIONS = 4;

async function pause(client: Client, tries: number): Promise<void> {
  if (tries >= TRIES_AT_ONCE) await new Promise((resolve) => setTimeout(resolve, client.pollingInterval / 10));
}

/** Repeats a read for as long as the node says that it has not got that far, within reason. */
export async function whenCaughtUp<T>(client: Client, read: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await read();
    } catch (error) {
      if (!isBehind(error) || tries === MOST_TRIES) throw error;
      await pause(client, tries);
    }
  }
}

/** The highest of several answers, for a count that only rises. */
export const highestOf = async (read: () => Promise<number>): Promise<number> =>
  Math.max(...(await Promise.all(Array.from({ length: OPINIONS }, read))));

const highestBlocks = new WeakMap<Client, number>();

export function noteBlock(client: Client, number: number): void {
  highestBlocks.set(client, Math.max(number, highestBlocks.get(client) ?? 0));
}

/** When each client last saw a write of its own mined, by `performance.now()`. */
const lastWrites = new WeakMap<Client, number>();

export function noteWrite(client: Client, block: number): void {
  noteBlock(client, block);
  lastWrites.set(client, performance.now());
}

export function forgetBlocks(client: Client): void {
  highestBlocks.delete(client);
  lastWrites.delete(client);
}

/** Reads the latest block until it is no older than one seen before. If it stays older, the chain went back. */
export async function newest<Block extends { number: number }>(
  client: Client,
  read: () => Promise<Block>,
): Promise<Block> {
  const floor = highestBlocks.get(client) ?? 0;
  for (let tries = 1; ; tries++) {
    const block = await read();
    if (block.number < floor && tries < MOST_TRIES) {
      await pause(client, tries);
      continue;
    }
    if (block.number < floor) forgetBlocks(client);
    noteBlock(client, block.number);
    return block;
  }
}

export async function getNewestBlock(client: Client): Promise<number> {
  const read = async () => ({ number: Number(await explained(getBlockNumber(client, { cacheTime: 0 }))) });
  return (await newest(client, read)).number;
}

/** Asks several times, for when the client may never have heard of the block that matters. */
export async function getHighestBlock(client: Client): Promise<number> {
  // viem's `getBlockNumber` would merge these into one request.
  const ask = async () => Number(await explained(client.request({ method: "eth_blockNumber" })));
  return (await newest(client, async () => ({ number: await highestOf(ask) }))).number;
}

/** Reads at the newest block that the client has heard of. */
export async function atNewest<T>(client: Client, read: (blockNumber: bigint) => Promise<T>): Promise<T> {
  const blockNumber = BigInt(await getNewestBlock(client));
  return whenCaughtUp(client, () => read(blockNumber));
}

/** Providers take a node out of service long before it is this far behind. */
const CATCHING_UP_MS = 60_000;
/** Their second parameter names a block. */
const STATE_READS = ["eth_call", "eth_getBalance", "eth_getCode"];

/** A client whose reads of `latest` never show the chain as it was before the client's own last write. */
export function seeingOwnWrites(plain: Client): Client {
  const request = ((call, options) => {
    const [subject, block, ...rest] = Array.isArray(call.params) ? call.params : [];
    const sinceWrite = performance.now() - (lastWrites.get(client) ?? Number.NEGATIVE_INFINITY);
    const atRisk = sinceWrite < CATCHING_UP_MS && STATE_READS.includes(call.method) && block === "latest";
    if (!atRisk) return plain.request(call as never, options);
    return atNewest(client, (number) =>
      plain.request({ ...call, params: [subject, numberToHex(number), ...rest] } as never, options),
    );
  }) as EIP1193RequestFn;
  const client: Client = { ...plain, request };
  return client;
}
