// What a watcher keeps between rounds. It is all JSON, and no value is changed in place, so a store can save by key.
import type { Address, Hash, RpcLog } from "viem";
import type { Notice } from "./notice.ts";

export interface Checkpoint {
  number: number;
  hash: Hash;
  time: number;
}

/** How far the watcher has followed the chain. */
export interface Place {
  /** Blocks that were once the latest, oldest first. One that is gone shows a reorg, and how deep it went. */
  checkpoints: Checkpoint[];
  /** Logs up to this block are older than the watcher. */
  floor: number;
  /** The last block whose logs were asked for. */
  scanned: number;
  /** Which contracts' logs have been heard in the last few blocks, as "block address". */
  heard: string[];
  /** The widest query of logs that the node is thought to take, if it has refused one. */
  span?: number | undefined;
  /** When every record was last listed, and a digest of the accounts and contracts that it was for. */
  survey: { block: number; of: string };
}

/** A task that its account has been told of. */
export interface Told {
  /** Names the notices about it. */
  id: string;
  account: Address;
  key: string;
  kind: string;
  /** A digest of its words. A reorg can give a task's key to another task, and another key to it. */
  gist: string;
  due?: number | undefined;
  remindAt?: number | undefined;
  /** When a reorg took it away. It is kept for a while, since its transaction will most likely be mined again. */
  undoneAt?: number | undefined;
}

/** Why a record must be read. It lasts until that has succeeded. */
export interface Stale {
  logs: RpcLog[];
  byLogsAlone: boolean;
  reorged: boolean;
  failures: number;
}

interface KeptRecord {
  /** The block at which it was last read. */
  readAt: number;
  told?: Told[] | undefined;
  wakeAt?: number | undefined;
  /** In lower case: a contract's address, perhaps with a record's id after a space. */
  follows?: string[] | undefined;
  stale?: Stale | undefined;
}

export interface KeptNews extends Pick<Notice, "id" | "account" | "path" | "label" | "title"> {
  block: number;
  /** In English. */
  heading: string;
  /** When a reorg took its block away, unless it has been seen again since. */
  undoneAt?: number | undefined;
}

/** Three `Map`s, empty at first. Saved together at any moment, they agree with the notices given until then. */
export interface WatchMemory {
  place: Map<"place", Place>;
  records: Map<string, KeptRecord>;
  news: Map<string, KeptNews>;
}

export function markStale(memory: WatchMemory, key: string, why: Partial<Stale>): void {
  const kept = memory.records.get(key) ?? { readAt: 0 };
  const { logs = [], byLogsAlone = true, reorged = false, failures = 0 } = kept.stale ?? {};
  const stale = {
    logs: [...logs, ...(why.logs ?? [])],
    byLogsAlone: byLogsAlone && why.byLogsAlone === true,
    reorged: reorged || why.reorged === true,
    failures: failures + (why.failures ?? 0),
  };
  memory.records.set(key, { ...kept, stale });
}
