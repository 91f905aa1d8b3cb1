import { getBlockHash, getNewestHead, type Hall, type Head, isLocal } from "@guildhall/sdk";
import { type Query, type QueryClient, queryOptions, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { useHall } from "./hall";
import { isWaitingForNode, refreshState } from "./queries";

export const headQuery = (hall: Hall) => queryOptions({ queryKey: ["head"], queryFn: () => getNewestHead(hall) });

export const useHead = () => useQuery(headQuery(useHall()));

/** The chain's time. Use it under `Loaded`, which waits for it. */
export function useNow(): number {
  const { data } = useHead();
  if (!data) throw new Error("useNow was called outside Loaded.");
  return data.time;
}

/** Brings the whole page up to the latest block, as after a write. */
export async function refresh(hall: Hall, client: QueryClient): Promise<void> {
  await Promise.allSettled([client.refetchQueries(headQuery(hall)), refreshState(client)]);
}

let reorgs = 0;

/** Goes up when blocks are replaced. A read may build on an earlier answer only while this has not changed. */
export const reorgsSeen = () => reorgs;

/** After a reorg or a restart, even "fixed" reads may be wrong. */
async function dropReplacedHistory(hall: Hall, client: QueryClient, before: Head, head: Head): Promise<void> {
  if (head.parentHash === before.hash) return;
  if ((await getBlockHash(hall, { number: before.number }).catch(() => undefined)) === before.hash) return;
  const isRead = ({ queryKey: [kind] }: Query) => kind === "fixed" || kind === "state";
  client.removeQueries({ type: "inactive", predicate: isRead });
  reorgs += 1;
  await Promise.all([client.invalidateQueries({ queryKey: ["fixed"] }), refreshState(client)]);
}

const LONGEST_PAUSE = 15_000;

/** Polls for blocks, and keeps every read in step with them. Mounted once. */
export function useFollowHead(): void {
  const hall = useHall();
  const client = useQueryClient();
  const failures = useRef(0);
  const pause = isLocal(hall.config) ? 1_000 : 3_000;
  const { data, dataUpdatedAt, errorUpdatedAt } = useQuery({
    ...headQuery(hall),
    refetchInterval: () => Math.min(pause * 2 ** failures.current, LONGEST_PAUSE),
    refetchOnWindowFocus: "always",
    refetchOnReconnect: "always",
  });

  const previous = useRef<Head>(undefined);
  useEffect(() => {
    if (errorUpdatedAt > dataUpdatedAt) {
      failures.current += 1;
      return;
    }
    const before = previous.current;
    const recovered = failures.current > 0;
    previous.current = data;
    failures.current = 0;
    if (!data) return;

    const moved = before !== undefined && before.hash !== data.hash;
    if (moved) void dropReplacedHistory(hall, client, before, data);
    const anyFailed = client.getQueryCache().findAll({ type: "active" }).some(isWaitingForNode);
    if (moved || recovered || anyFailed) void refreshState(client);
  }, [hall, client, data, dataUpdatedAt, errorUpdatedAt]);
}
