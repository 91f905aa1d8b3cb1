import * as v from "valibot";
import { type Address, getAddress } from "viem";
import type { Hall } from "../chain/hall.ts";
import type { GuildhallError } from "../errors/GuildhallError.ts";
import { anAddress, checkArguments } from "../values/arguments.ts";
import { horizonOf, markChanges } from "./changes.ts";
import { getHeadAfter } from "./checkpoints.ts";
import type { WatchMemory } from "./memory.ts";
import { closeNews } from "./news.ts";
import { digestOf, type Listener } from "./notice.ts";
import { pin } from "./pinned.ts";
import { forgetRecords, readStale } from "./records.ts";
import { loadSources } from "./sources.ts";

/** What `watchRound` takes. */
export interface RoundInput extends Listener {
  accounts: readonly Address[];
  /** It is changed in place. One round at a time may use it. */
  memory: WatchMemory;
  /** Ends the round early. The next one takes up what is left. */
  signal?: AbortSignal | undefined;
}

/** What `watchRound` gives. */
export interface Round {
  block: number;
  /** Whether there are more blocks to catch up with at once. */
  behind: boolean;
  /** What could not be read. The next round tries again, unless the node has pruned it. */
  troubles: GuildhallError[];
}

const checked = new WeakMap<readonly Address[], { all: ReadonlySet<Address>; digest: string }>();

/** Checksums are slow, and a watcher gives the same list round after round. */
function accountsIn(given: readonly Address[]) {
  const known = checked.get(given);
  if (known && Object.isFrozen(given)) return known;
  const all = new Set(given.map((account) => getAddress(account)));
  const accounts = { all, digest: digestOf([...all].sort()) };
  checked.set(given, accounts);
  return accounts;
}

/**
 * Tells of whatever has come up for some accounts since the last round: new tasks, tasks that are nearly due, and
 * money paid to them. The first round tells of every task, and of no earlier payment. If it throws, the memory is
 * as it was.
 *
 * @example
 * const memory = { place: new Map(), records: new Map(), news: new Map() };
 * await watchRound(hall, { accounts, memory, tell: (notice) => queue.push(notice), withdraw: () => false });
 */
export async function watchRound(hall: Hall, input: RoundInput): Promise<Round> {
  const aMap = v.instance(Map);
  checkArguments(hall, input, {
    accounts: v.array(anAddress),
    memory: v.object({ place: aMap, records: aMap, news: aMap }),
    tell: v.function(),
    withdraw: v.function(),
    signal: v.optional(v.instance(AbortSignal)),
  });
  const { memory, tell, withdraw, signal } = input;
  const accounts = accountsIn(input.accounts);
  const sources = await loadSources(hall.config);
  const head = await getHeadAfter(hall, memory.place.get("place")?.checkpoints.at(-1));
  const pinned = pin(hall, head);

  const scope = digestOf(accounts.digest, ...sources.flatMap(({ addresses }) => addresses));
  const unheard = await markChanges({ hall, pinned, memory, sources, scope });
  const telling = { accounts: accounts.all, now: head.time, tell, withdraw };
  const unread = await readStale({ pinned, memory, telling, signal }, sources);

  const place = memory.place.get("place");
  const behind = place !== undefined && place.scanned < head.number;
  if (place && !behind && unread.length === 0 && !signal?.aborted) {
    closeNews(memory, horizonOf(place), telling);
    forgetRecords(memory, horizonOf(place));
  }
  return { block: head.number, behind, troubles: [...unheard, ...unread] };
}

/**
 * The ids of news that a reorg has undone, and that may yet come back. One that has not gone out should wait.
 *
 * @example
 * const ready = queue.filter(({ id }) => !newsInDoubt(memory).has(id));
 */
export const newsInDoubt = (memory: WatchMemory): Set<string> =>
  new Set([...memory.news.values()].flatMap(({ id, undoneAt }) => (undoneAt === undefined ? [] : [id])));
