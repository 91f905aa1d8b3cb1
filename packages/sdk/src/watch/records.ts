// The second half of a round: reading the stale records, a batch at a time, and telling what is new in them.
import { inParallel } from "../chain/paging.ts";
import { explainError, isOutage } from "../errors/explainError.ts";
import type { GuildhallError } from "../errors/GuildhallError.ts";
import { readingOnce } from "../inbox/reads.ts";
import type { PendingTitle } from "../inbox/source.ts";
import { readTitle } from "../inbox/title.ts";
import type { StaleRecord, WatchedRecord } from "../inbox/watchSource.ts";
import { inEnglish } from "../words/english.ts";
import { asMined } from "./changes.ts";
import { withCheckpoint } from "./checkpoints.ts";
import { type KeptNews, markStale, type WatchMemory } from "./memory.ts";
import { type TitledNews, tellNews } from "./news.ts";
import type { Pinned } from "./pinned.ts";
import { keyOf, partsOfKey, type Watchable } from "./sources.ts";
import { isWorthTelling, type Telling, type TitledWatchedTask, tellTasks } from "./tasks.ts";

const RECORDS_A_BATCH = 500;
/** A record that was in this many failed batches is read on its own, after all the others. */
const SUSPECT = 2;
const MOST_TROUBLES = 10;

export interface Work {
  pinned: Pinned;
  memory: WatchMemory;
  telling: Telling;
  signal: AbortSignal | undefined;
}

interface Batch {
  feature: Watchable;
  names: string[];
}

type Titled = Omit<WatchedRecord, "tasks" | "news"> & { tasks: TitledWatchedTask[]; news: TitledNews[] };

function batchesOf(memory: WatchMemory, sources: Watchable[]): Batch[] {
  const open = new Map<Watchable, Batch>();
  const usual: Batch[] = [];
  const suspects: (Batch & { failures: number })[] = [];
  for (const [key, { stale }] of memory.records) {
    if (!stale) continue;
    const parts = partsOfKey(key);
    const feature = sources.find(({ name }) => name === parts.feature);
    if (!feature) memory.records.delete(key);
    else if (stale.failures >= SUSPECT) suspects.push({ feature, names: [parts.name], failures: stale.failures });
    else {
      const batch = open.get(feature) ?? { feature, names: [] };
      if (batch.names.push(parts.name) === 1) usual.push(batch);
      if (batch.names.length < RECORDS_A_BATCH) open.set(feature, batch);
      else open.delete(feature);
    }
  }
  return [...usual, ...suspects.sort((a, b) => a.failures - b.failures)];
}

async function read({ pinned, memory, telling: { accounts, now } }: Work, { feature, names }: Batch) {
  const records = names.map((name): StaleRecord => {
    const { stale, told = [] } = memory.records.get(keyOf(feature, name)) ?? {};
    return { name, logs: stale?.logs.map(asMined) ?? [], byLogsAlone: stale?.byLogsAlone ?? false, waiting: told };
  });
  const once = readingOnce();
  const titleOf = (title: PendingTitle) => once(title.key, () => readTitle(title));
  const found = await feature.source.read(pinned.hall, { records, accounts, now });
  const titled = await inParallel(found, async ({ tasks, news = [], ...rest }): Promise<Titled> => {
    const titledTasks = tasks
      .filter((task) => isWorthTelling(task, accounts))
      .map(async (task) => ({ ...task, title: await titleOf(task.entry.title) }));
    const titledNews = news.map(async ({ title, ...one }) => ({
      ...one,
      title: await titleOf(title),
      label: inEnglish(title.standIn),
    }));
    const [ownTasks, ownNews] = await Promise.all([Promise.all(titledTasks), Promise.all(titledNews)]);
    return { ...rest, tasks: ownTasks, news: ownNews };
  });
  return new Map(titled.map((record) => [record.name, record]));
}

/** It never waits, so that the memory cannot be saved between a notice and the note that it was given. */
function keep(work: Work, key: string, record: Titled | undefined, undone: Map<string, KeptNews>): void {
  const { pinned, memory, telling } = work;
  const { told: before = [], stale, readAt = 0 } = memory.records.get(key) ?? {};
  const only = record?.only && new Set(record.only);
  const wasRead = before.filter(({ account }) => only?.has(account) ?? true);
  tellNews(record?.news ?? [], memory, undone, telling);
  const told = [
    ...before.filter(({ account }) => only && !only.has(account)),
    ...tellTasks(record?.tasks ?? [], wasRead, stale?.reorged ?? false, telling),
  ];

  const reminders = told.map(({ remindAt, undoneAt }) => (undoneAt === undefined ? remindAt : undefined));
  const moments = (record?.moments ?? []).filter((time) => time !== undefined && time > telling.now);
  const times = [...moments, ...reminders].filter((time) => time !== undefined);
  const wakeAt = times.length > 0 ? times.reduce((a, b) => Math.min(a, b)) : undefined;
  const follows = record?.follows?.map(({ address, id = "" }) => `${address.toLowerCase()} ${id}`.trim());

  // A survey is made again if a reorg reaches it. Any other reading is noted, to be made again itself.
  const wasOnlySurveyed = !record && readAt === 0 && stale?.logs.length === 0;
  const isWithinSurvey = pinned.head.number === memory.place.get("place")?.survey.block;
  if (wasOnlySurveyed && isWithinSurvey) memory.records.delete(key);
  else
    memory.records.set(key, { readAt: pinned.head.number, told: told.length > 0 ? told : undefined, wakeAt, follows });
}

function noteHead({ pinned: { head }, memory }: Work): void {
  const place = memory.place.get("place");
  if (!place || place.checkpoints.at(-1)?.hash === head.hash) return;
  memory.place.set("place", { ...place, checkpoints: withCheckpoint(place.checkpoints, head) });
}

/** @returns Why some could not be read. Those stay stale, and hold up no others. */
export async function readStale(work: Work, sources: Watchable[]): Promise<GuildhallError[]> {
  const { memory, signal } = work;
  const undone = new Map([...memory.news].filter(([, { undoneAt }]) => undoneAt !== undefined));
  const batches = batchesOf(memory, sources);
  const troubles: GuildhallError[] = [];
  for (let batch = batches.shift(); batch && !signal?.aborted; batch = batches.shift()) {
    const { feature, names } = batch;
    const found = await read(work, batch).catch((error: unknown) => ({ error }));
    if (found instanceof Map) {
      noteHead(work);
      for (const name of names) keep(work, keyOf(feature, name), found.get(name), undone);
    } else if (names.length > 1 && !isOutage(found.error)) {
      const half = Math.ceil(names.length / 2);
      batches.unshift({ feature, names: names.slice(0, half) }, { feature, names: names.slice(half) });
    } else {
      for (const name of names) markStale(memory, keyOf(feature, name), { failures: 1, byLogsAlone: true });
      if (troubles.push(explainError(found.error)) === MOST_TROUBLES || isOutage(found.error)) break;
    }
  }
  return troubles;
}

/** Forgets records with nothing left to tell, once no reorg can bring anything back. */
export function forgetRecords(memory: WatchMemory, horizon: number): void {
  for (const [key, { readAt, told, wakeAt, follows, stale }] of memory.records) {
    const isNeeded = stale || wakeAt || follows || told?.some(({ undoneAt }) => undoneAt === undefined);
    // A record that is a contract is listened to for as long as it is kept.
    if (!isNeeded && readAt < horizon && !key.includes(" 0x")) memory.records.delete(key);
  }
}
