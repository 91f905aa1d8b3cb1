import type { Entry, Kind, Load } from "./kind.ts";

/** What a transaction costs before its first message. */
const BATCH_GAS = 100_000n;
const BATCH_ROOM = 100;

/** The time allowed for each batch that is waiting: two of Ethereum's blocks and a little more. */
export const BATCH_SECONDS = 30;

interface Carried {
  kind: Kind;
  parcel: Load;
}

const groupOf = ({ kind, parcel }: Carried) => `${kind.name} ${parcel.group}`;

/** How many transactions these messages need, and the most gas that those can use. */
export function workIn(messages: Iterable<Carried>): { batches: number; gas: bigint } {
  const room = new Map<string, number>();
  let gas = 0n;
  for (const message of messages) {
    const group = groupOf(message);
    room.set(group, (room.get(group) ?? 0) + message.parcel.room);
    gas += message.parcel.gas;
  }
  const batches = [...room.values()].reduce((sum, used) => sum + Math.ceil(used / BATCH_ROOM), 0);
  return { batches, gas: gas + BigInt(batches) * BATCH_GAS };
}

export interface Batch {
  kind: Kind;
  entries: Entry[];
  closesAt: number;
  isFull: boolean;
}

/** The oldest messages of the group that closes first. A voter's votes thereby go in the order of their signing. */
export function nextBatch(waiting: Entry[]): Batch | undefined {
  const all = waiting.toSorted((a, b) => a.parcel.closesAt - b.parcel.closesAt || a.number - b.number);
  const [first] = all;
  if (!first) return undefined;

  const entries: Entry[] = [];
  let used = 0;
  for (const entry of all.filter((other) => groupOf(other) === groupOf(first))) {
    used += entry.parcel.room;
    if (used > BATCH_ROOM && entry !== first) break;
    entries.push(entry);
  }
  return { kind: first.kind, entries, closesAt: first.parcel.closesAt, isFull: used >= BATCH_ROOM };
}
