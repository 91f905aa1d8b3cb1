import assert from "node:assert/strict";
import type { Address } from "viem";
import { type Hall, inEnglish } from "../src/index.ts";
import { type Notice, type WatchMemory, watchRound } from "../src/watch/index.ts";

/** A watcher whose memory goes through JSON after every round, as it does through a data folder. */
export function watching(hall: Hall, accounts: Address[]) {
  const empty = (): WatchMemory => ({ place: new Map(), records: new Map(), news: new Map() });
  const watcher = {
    accounts,
    memory: empty(),
    /** Those of the last round. */
    notices: [] as Notice[],
    /** A round that may fail. Its notices are added to those before. */
    async tryRound() {
      const { accounts, memory, notices } = watcher;
      const round = await watchRound(hall, {
        accounts,
        memory,
        tell: (one) => notices.push(one),
        withdraw: () => false,
      });
      const saved = Object.entries(memory).map(([name, table]) => [
        name,
        new Map(JSON.parse(JSON.stringify([...table]))),
      ]);
      watcher.memory = Object.fromEntries(saved);
      return round;
    },
    /** @returns What one account is told, or everyone. */
    async round(account?: Address): Promise<string[]> {
      watcher.notices = [];
      assert.deepEqual((await watcher.tryRound()).troubles, []);
      return watcher.told(account);
    },
    told: (account?: Address): string[] =>
      watcher.notices
        .filter((notice) => notice.account === (account ?? notice.account))
        .map(({ kind, heading }) => `${kind}: ${inEnglish(heading)}`),
  };
  return watcher;
}
