import type { Entry } from "./queue.ts";

/** The most that one vote can cost. A wallet may spend `WALLET_GAS` of that on checking its signature. */
const VOTE_GAS = { byKey: 120_000n, byWallet: 640_000n };
export const WALLET_GAS = 520_000n;
/** What a transaction costs before its first vote. */
const BATCH_GAS = 100_000n;

/** The time allowed for each batch that is waiting: two of Ethereum's blocks and a little more. */
export const BATCH_SECONDS = 30;

/** A batch holds 100 votes signed by keys, or 10 with the longest and dearest signatures. */
const BATCH_ROOM = 100;
type Kind = Pick<Entry, "byWallet"> & { vote: Pick<Entry["vote"], "ballotId"> };
const roomFor = ({ byWallet }: Kind) => (byWallet ? 10 : 1);

/** How many transactions these votes need, and the most gas that those can use. */
export function workIn(entries: Iterable<Kind>): { batches: number; gas: bigint } {
  const room = new Map<bigint, number>();
  let gas = 0n;
  for (const entry of entries) {
    room.set(entry.vote.ballotId, (room.get(entry.vote.ballotId) ?? 0) + roomFor(entry));
    gas += entry.byWallet ? VOTE_GAS.byWallet : VOTE_GAS.byKey;
  }
  const batches = [...room.values()].reduce((sum, used) => sum + Math.ceil(used / BATCH_ROOM), 0);
  return { batches, gas: gas + BigInt(batches) * BATCH_GAS };
}

/** The oldest votes of the ballot that closes first. A voter's votes thereby go in the order of their signing. */
export function nextBatch(waiting: Iterable<Entry>): { entries: Entry[]; isFull: boolean } {
  const all = [...waiting].sort((a, b) => a.closesAt - b.closesAt || a.number - b.number);
  const entries: Entry[] = [];
  let used = 0;
  for (const entry of all.filter(({ vote }) => vote.ballotId === all[0]?.vote.ballotId)) {
    used += roomFor(entry);
    if (used > BATCH_ROOM) break;
    entries.push(entry);
  }
  return { entries, isFull: used >= BATCH_ROOM };
}
