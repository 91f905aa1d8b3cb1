import { notifyManager, useQueryClient } from "@tanstack/react-query";
import { useCallback, useEffect, useState, useSyncExternalStore } from "react";
import { useHead } from "./head";
import { isWaitingForNode } from "./queries";

const SLOW_MS = 6_000;

/** Set while the node is failing or slow. `lastUpdated` is by this computer's clock, and zero if it never answered. */
export function useOutage(): { lastUpdated: number } | undefined {
  const { isFetching, dataUpdatedAt, errorUpdatedAt } = useHead();
  const [slowSince, setSlowSince] = useState<number>();
  useEffect(() => {
    const timer = isFetching ? setTimeout(() => setSlowSince(dataUpdatedAt), SLOW_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isFetching, dataUpdatedAt]);

  const stale = useOldestStaleRead();
  if (Number.isFinite(stale)) return { lastUpdated: stale };
  return errorUpdatedAt > dataUpdatedAt || slowSince === dataUpdatedAt ? { lastUpdated: dataUpdatedAt } : undefined;
}

/** A rate limit can let the cheap poll for blocks through, and turn away the reads that the page shows. */
function useOldestStaleRead(): number {
  const cache = useQueryClient().getQueryCache();
  const oldest = () => {
    const failing = cache.findAll({ type: "active", queryKey: ["state"], predicate: isWaitingForNode });
    return Math.min(...failing.map(({ state }) => state.dataUpdatedAt).filter(Boolean));
  };
  const subscribe = useCallback((notify: () => void) => cache.subscribe(notifyManager.batchCalls(notify)), [cache]);
  return useSyncExternalStore(subscribe, oldest, oldest);
}
