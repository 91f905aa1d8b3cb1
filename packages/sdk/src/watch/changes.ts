// The first half of a round: which records may have changed. It reads all that it needs before it changes the memory.
import { type Address, formatLog, isAddress, type RpcLog } from "viem";
import { checkAddresses, checkChain, type Hall } from "../chain/hall.ts";
import type { MinedLog } from "../chain/history.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { asText } from "../words/message.ts";
import { BEYOND_THE_OLDEST, findFork, withCheckpoint } from "./checkpoints.ts";
import { scanLogs } from "./logs.ts";
import { markStale, type Place, type WatchMemory } from "./memory.ts";
import type { Pinned } from "./pinned.ts";
import { keyOf, partsOfKey, type Watchable } from "./sources.ts";
import { say } from "./words.ts";

/** A node that lags may answer for blocks that it lacks with no logs, so the last few are asked for again. */
const OVERLAP = 64;

interface Search {
  hall: Hall;
  pinned: Pinned;
  memory: WatchMemory;
  sources: Watchable[];
  /** A digest of the accounts and the contracts. */
  scope: string;
}

export const asMined = (log: RpcLog) => formatLog(log) as MinedLog;

const blockOf = ({ blockNumber }: RpcLog) => Number(blockNumber);
const markOf = (log: RpcLog) => `${blockOf(log)} ${log.address.toLowerCase()}`;
const blockIn = (mark: string) => Number.parseInt(mark, 10);

/** The oldest block that a reorg can make the watcher read again. */
export const horizonOf = ({ checkpoints }: Place): number =>
  (checkpoints[0]?.number ?? 0) - BEYOND_THE_OLDEST - OVERLAP;

function rewound(place: Place, fork: number): Place {
  return {
    ...place,
    checkpoints: place.checkpoints.filter(({ number }) => number <= fork),
    floor: Math.min(place.floor, fork),
    scanned: Math.min(place.scanned, fork),
    heard: place.heard.filter((mark) => blockIn(mark) <= fork),
  };
}

/** The feature of each contract whose logs are some record's own. */
function ownersOf(sources: Watchable[], keys: Iterable<string>): Map<string, Watchable> {
  const owners = new Map(sources.flatMap((feature) => feature.addresses.map((address) => [`${address}`, feature])));
  for (const key of keys) {
    if (!key.includes(" 0x")) continue;
    const { feature, name } = partsOfKey(key);
    const owner = sources.find((one) => one.name === feature);
    if (owner && isAddress(name, { strict: false })) owners.set(name.toLowerCase(), owner);
  }
  return owners;
}

function byRecord(logs: RpcLog[], owners: Map<string, Watchable>): Map<string, RpcLog[]> {
  const records = new Map<string, RpcLog[]>();
  for (const log of logs) {
    const owner = owners.get(log.address.toLowerCase());
    const name = owner?.source.recordIn(asMined(log));
    if (!owner || !name) continue;
    const key = keyOf(owner, name);
    const own = records.get(key) ?? [];
    own.push(log);
    records.set(key, own);
  }
  return records;
}

async function hear({ hall, pinned, memory, sources }: Search, place: Place) {
  const from = Math.max(place.floor, place.scanned - Math.min(OVERLAP, place.span ?? OVERLAP)) + 1;
  const owners = ownersOf(sources, memory.records.keys());
  const addresses = new Set(owners.keys());
  for (const { follows = [] } of memory.records.values()) for (const one of follows) addresses.add(one.slice(0, 42));
  const known = await scanLogs(hall, [...addresses] as Address[], { from, to: pinned.head.number, span: place.span });

  // A contract that was made in these blocks can have been used in them too.
  const all = ownersOf(sources, byRecord(known.logs, owners).keys());
  const made = [...all.keys()].filter((address) => !owners.has(address)) as Address[];
  const more = made.length > 0 ? await scanLogs(hall, made, { ...known, from }) : { logs: [], to: known.to };
  const to = Math.min(known.to, more.to);

  const heard = new Set(place.heard);
  const logs = [...known.logs, ...more.logs].filter((log) => blockOf(log) <= to && !heard.has(markOf(log)));
  for (const log of logs) heard.add(markOf(log));
  const moved = { scanned: to, span: known.span, heard: [...heard].filter((mark) => blockIn(mark) > to - OVERLAP) };
  return { from, logs, moved, prunedTo: known.prunedTo, records: byRecord(logs, new Map([...owners, ...all])) };
}

async function survey({ hall, pinned, sources }: Search): Promise<string[]> {
  await checkChain(hall);
  await checkAddresses(hall);
  const listing = sources.map(async (feature) =>
    (await feature.source.survey(pinned.hall)).map((name) => keyOf(feature, name)),
  );
  return (await Promise.all(listing)).flat();
}

function undo(memory: WatchMemory, fork: number, now: number): void {
  for (const [key, kept] of memory.records) {
    const { stale } = kept;
    const logs = stale?.logs.filter((log) => blockOf(log) <= fork) ?? [];
    if (stale) memory.records.set(key, { ...kept, stale: { ...stale, logs, byLogsAlone: false } });
    if (kept.readAt > fork) markStale(memory, key, { reorged: true });
  }
  for (const [key, news] of memory.news) {
    if (news.block > fork) memory.news.set(key, { ...news, undoneAt: news.undoneAt ?? now });
  }
}

/**
 * Marks as stale every record that a log, a reorg, the time or a new account may have changed.
 * @returns What could not be learned.
 */
export async function markChanges(search: Search): Promise<GuildhallError[]> {
  const { hall, memory, scope } = search;
  const { head } = search.pinned;
  const start = { checkpoints: [], floor: head.number, scanned: head.number, heard: [], survey: { block: 0, of: "" } };
  const before = memory.place.get("place") ?? start;
  const fork = await findFork(hall, before.checkpoints, head);
  // The node of another chain would look like the deepest of reorgs.
  if (fork !== undefined) await checkChain(hall);
  const place = fork === undefined ? before : rewound(before, fork);
  const { from, logs, moved, prunedTo, records } = await hear(search, place);
  const isSurveyed = place.survey.of === scope && (fork ?? head.number) >= place.survey.block && !prunedTo;
  const surveyed = isSurveyed ? undefined : new Set([...(await survey(search)), ...memory.records.keys()]);

  if (fork !== undefined) undo(memory, fork, head.time);
  for (const [key, own] of records) markStale(memory, key, { logs: own, byLogsAlone: true });
  for (const key of surveyed ?? []) markStale(memory, key, {});
  const followed = new Set(
    logs.flatMap(({ address, topics: [, id] }) => [
      address.toLowerCase(),
      `${address.toLowerCase()} ${BigInt(id ?? 0)}`,
    ]),
  );
  for (const [key, { wakeAt, follows }] of memory.records) {
    const isDue = wakeAt !== undefined && wakeAt <= head.time;
    if (isDue || follows?.some((one) => followed.has(one))) markStale(memory, key, {});
  }
  memory.place.set("place", {
    ...place,
    ...moved,
    checkpoints: withCheckpoint(place.checkpoints, head),
    survey: surveyed ? { block: head.number, of: scope } : place.survey,
  });
  if (!prunedTo) return [];
  return [new GuildhallError("HistoryMissing", say("pruned", { from: asText(`${from}`), to: asText(`${prunedTo}`) }))];
}
