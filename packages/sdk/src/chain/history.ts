import { type Address, formatLog, type Hash, type Hex, type Log, numberToHex, pad } from "viem";
import { getBlock } from "viem/actions";
import { explainError, explained, isBehind, isMarked, isOutage, isPruned } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import type { Hall } from "./hall.ts";
import { getNewestBlock, OPINIONS, whenCaughtUp } from "./lag.ts";
import { inParallel } from "./paging.ts";
import { say } from "./words.ts";

export type MinedLog = Log<bigint, number, false>;

export interface LogFilter {
  address: Address;
  topics: (Hex | Hex[] | null)[];
}

/** An indexed id or address, as a topic. */
export const topicOf = (value: bigint | Address): Hex =>
  typeof value === "bigint" ? numberToHex(value, { size: 32 }) : pad(value.toLowerCase() as Hex);

export async function getLogs(hall: Hall, filters: LogFilter[], from: number, to: number): Promise<MinedLog[]> {
  const range = { fromBlock: numberToHex(from), toBlock: numberToHex(to) };
  const answers = await Promise.all(
    filters.map((filter) =>
      // viem retries on the error code that nodes use for "range too wide", which would only waste time.
      whenCaughtUp(hall.client, () =>
        hall.client.request(
          { method: "eth_getLogs", params: [{ ...filter, ...range }] },
          from === to ? {} : { retryCount: 0 },
        ),
      ),
    ),
  );
  const logs = answers.flat().map((log) => formatLog(log) as MinedLog);
  const distinct = new Map(logs.map((log) => [`${log.blockNumber}:${log.logIndex}`, log]));
  return [...distinct.values()].sort((a, b) => Number(a.blockNumber - b.blockNumber) || a.logIndex - b.logIndex);
}

/** No node in use is further behind than this many blocks. */
const GREATEST_LAG = 64;

/** The matching logs of one block, in order. None if the node has pruned them. */
export async function getLogsAt(hall: Hall, filters: LogFilter[], block: number): Promise<MinedLog[]> {
  for (let tries = 1; ; tries++) {
    let refusal: unknown;
    try {
      const logs = await getLogs(hall, filters, block, block);
      if (logs.length > 0) return logs;
    } catch (error) {
      if (isOutage(error)) throw explainError(error);
      refusal = error;
    }
    // One URL can stand for several nodes. The one that had no logs may be behind, even if the next is not.
    const depth = (await getNewestBlock(hall.client)) - block;
    if (depth < GREATEST_LAG && !isPruned(refusal) && tries < 2 * OPINIONS) continue;
    if (depth < 0) {
      throw new GuildhallError("RpcUnavailable", say("behind"));
    }
    if (refusal && !isPruned(refusal)) throw explainError(refusal);
    return [];
  }
}

/** The widths of query to try, in blocks: common limits of RPC plans, widest first. */
const SPANS = [Number.POSITIVE_INFINITY, 10_000, 500, 5];
/** How many of `SPANS` each node has refused. */
const refusedSpans = new WeakMap<Hall, number>();

const NAMES_A_LIMIT = /range|limit|exceed|too (many|large|wide|big)|more than|size/i;

/** Whether an error is about the query's width. Any other may be a passing fault, until it has been repeated. */
const isAboutWidth = (error: unknown) =>
  isMarked(error, "TimeoutError") ||
  isPruned(error) ||
  (!isOutage(error) && NAMES_A_LIMIT.test(explainError(error).details ?? ""));

/** The logs of `block` and of as many blocks before it as the node will serve at once. */
async function getLogsUpTo(hall: Hall, filters: LogFilter[], block: number): Promise<MinedLog[]> {
  const refuse = (levels: number) => refusedSpans.set(hall, Math.max(levels, refusedSpans.get(hall) ?? 0));
  let faults = 0;
  for (let level = refusedSpans.get(hall) ?? 0; level < SPANS.length; ) {
    const from = Math.min(block, Math.max(hall.config.deployBlock, block - (SPANS[level] ?? 1) + 1));
    try {
      const logs = await getLogs(hall, filters, from, block);
      // Some nodes cut a long answer short without saying so.
      if (logs.at(-1)?.blockNumber === BigInt(block)) return logs;
      break;
    } catch (error) {
      if (isBehind(error)) break;
      if (!isAboutWidth(error) && ++faults < OPINIONS) continue;
      level += 1;
      if (isOutage(error)) {
        // A node that answers for one block was not down: it gave up on the wide query.
        const logs = await getLogsAt(hall, filters, block);
        refuse(level);
        return logs;
      }
      if (!isPruned(error)) refuse(level);
    }
  }
  return getLogsAt(hall, filters, block);
}

interface Gathering {
  ids: Set<Hex>;
  lastBlock: number;
  logs: Promise<MinedLog[]>;
}

/** Well under the topics that nodes accept in one query. */
const MOST_GATHERED = 50;
const gatherings = new WeakMap<Hall, Map<Address, Gathering>>();

/**
 * The logs of a record whose id is their first indexed value. Records that are asked for in the same moment, as a
 * list's are, share one query. It is only a short cut: for a record on its own, or on any failure, it gives none.
 */
export async function gatherLogs(hall: Hall, address: Address, id: bigint, lastBlock: number): Promise<MinedLog[]> {
  if (refusedSpans.has(hall)) return [];
  const open = gatherings.get(hall) ?? new Map<Address, Gathering>();
  gatherings.set(hall, open);

  const start = (): Gathering => {
    const ask = () => {
      if (open.get(address) === started) open.delete(address);
      const filter = { address, topics: [null, [...started.ids]] };
      return started.ids.size > 1 ? getLogs(hall, [filter], hall.config.deployBlock, started.lastBlock) : [];
    };
    const started: Gathering = {
      ids: new Set(),
      lastBlock,
      logs: Promise.resolve()
        .then(ask)
        .catch(() => []),
    };
    return started;
  };
  const gathering = open.get(address) ?? start();
  gathering.ids.add(topicOf(id));
  gathering.lastBlock = Math.max(gathering.lastBlock, lastBlock);
  if (gathering.ids.size < MOST_GATHERED) open.set(address, gathering);
  else open.delete(address);

  const topic = topicOf(id);
  return (await gathering.logs).filter((log) => log.topics[1] === topic && log.blockNumber <= lastBlock);
}

export interface History<Event> {
  /** Oldest first. */
  events: Event[];
  /** False if the node no longer has the record's earlier events. */
  complete: boolean;
}

export interface Trail<Event> {
  /** Together they match every event of one record. */
  filters: LogFilter[];
  /** From the record's state. Zero if it has no events. */
  lastBlock: number;
  /** Keeps the logs' order, and leaves out any that are not linked. */
  decode(logs: MinedLog[]): Event[];
  /** The block that an event names as its predecessor's, or zero for the record's first. */
  previousBlock(event: Event): number;
  /** Any of the record's logs that are already at hand, in order. What they lack is fetched. */
  known?: MinedLog[] | undefined;
  onProgress?: ((events: Event[]) => void) | undefined;
}

/**
 * Reads a record's events by following their links back from its last block. Each query yields at least
 * one event, so the number of queries depends on the record and never on the chain's length. The links
 * also prove that nothing is missing in between.
 */
export async function followHistory<Event extends { blockNumber: bigint }>(
  hall: Hall,
  trail: Trail<Event>,
): Promise<History<Event>> {
  const newestFirst: Event[] = [];
  let fetched = trail.decode(trail.known ?? []);
  let block = trail.lastBlock;

  while (block !== 0) {
    if (fetched.at(-1)?.blockNumber !== BigInt(block)) {
      trail.onProgress?.(newestFirst);
      fetched = trail.decode(await getLogsUpTo(hall, trail.filters, block));
    }
    const start = fetched.findLastIndex((event) => event.blockNumber !== BigInt(block)) + 1;
    const inBlock = fetched.splice(start);
    const previous = inBlock[0] && trail.previousBlock(inBlock[0]);
    for (const event of inBlock.reverse()) newestFirst.push(event);
    if (previous === undefined || previous >= block) break;
    block = previous;
  }
  return { events: newestFirst.reverse(), complete: block === 0 };
}

/** Where and when an event happened. */
export interface Occurrence {
  block: number;
  transaction: Hash;
  time: number;
}

type Located = Pick<MinedLog, "blockNumber" | "blockTimestamp" | "transactionHash">;

/** Adds each event's time. Newer nodes put it in the log; the others are asked once for each block. */
export async function withTimes<Event extends Located>(hall: Hall, events: Event[]): Promise<[Event, Occurrence][]> {
  const times = new Map<bigint, Promise<bigint>>();
  const timeOf = ({ blockNumber, blockTimestamp }: Located) => {
    if (blockTimestamp) return blockTimestamp;
    const read = async () => (await getBlock(hall.client, { blockNumber })).timestamp;
    const time = times.get(blockNumber) ?? explained(whenCaughtUp(hall.client, read));
    times.set(blockNumber, time);
    return time;
  };
  return inParallel(events, async (event) => [
    event,
    { block: Number(event.blockNumber), transaction: event.transactionHash, time: Number(await timeOf(event)) },
  ]);
}
