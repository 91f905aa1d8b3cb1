import pLimit from "p-limit";

/** Enough to hide latency, and few enough to stay under a free RPC plan's rate limit. */
const AT_ONCE = 12;

/** Maps with a bounded number of requests under way, keeping the order. It stops at the first failure. */
export async function inParallel<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  atOnce = AT_ONCE,
): Promise<Result[]> {
  const limit = pLimit(atOnce);
  return limit.map(items, (item) =>
    work(item).catch((error: unknown) => {
      limit.clearQueue();
      throw error;
    }),
  );
}

/** Reads the positions from `start` up to but not including `end`, `size` to a call, and joins the answers. */
export async function readPages<Item>(
  start: number,
  end: number,
  size: number,
  read: (from: number, count: number) => Promise<readonly Item[]>,
  atOnce = AT_ONCE,
): Promise<Item[]> {
  const starts = Array.from({ length: Math.max(0, Math.ceil((end - start) / size)) }, (_, page) => start + page * size);
  return (await inParallel(starts, (from) => read(from, Math.min(size, end - from)), atOnce)).flat();
}
