/** What a batch may use, with room to spare under the 16,777,216 gas and 128 KB of one transaction. */
const BATCH = { gas: 12_000_000, bytes: 120_000 };
/** The most that one vote costs: with a key's signature, and with one that a contract wallet has to check. */
const GAS = { byKey: 120_000, byContract: 640_000 };

/** Splits signed votes or papers, in their order, into batches that each fit one transaction. */
export async function inBatches<Item>(
  items: readonly Item[],
  weigh: (item: Item) => Promise<{ item: Item; byKey: boolean; bytes: number }>,
): Promise<Item[][]> {
  const batches: Item[][] = [];
  const used = { gas: Number.POSITIVE_INFINITY, bytes: 0 };
  for (const given of items) {
    const { item, byKey, bytes } = await weigh(given);
    const gas = byKey ? GAS.byKey : GAS.byContract;
    if (used.gas + gas > BATCH.gas || used.bytes + bytes > BATCH.bytes) {
      batches.push([]);
      Object.assign(used, { gas: 0, bytes: 0 });
    }
    batches.at(-1)?.push(item);
    used.gas += gas;
    used.bytes += bytes;
  }
  return batches;
}
