import { explainError } from "@guildhall/sdk";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useHead } from "@/chain/head";
import { Failure } from "./Failure";

interface Props<T> {
  query: UseQueryResult<T>;
  /** Completes "Loading …" and "Could not load …". */
  what: string;
  /** The height of the placeholder, in lines. */
  rows?: number;
  children: (data: T) => ReactNode;
}

/**
 * Shows a read once it and the chain's time are in. A failed read is never shown as empty or zero:
 * during an outage the last answer stays, under the shell's notice, and any other failure replaces it.
 */
export function Loaded<T>({ query, what, rows = 3, children }: Props<T>) {
  const head = useHead();
  const refused = query.error && explainError(query.error).code !== "RpcUnavailable";
  if (query.data !== undefined && head.data && !refused) return children(query.data);

  // A query with no data forgets its error while it tries again, which would flash the placeholder.
  const failed = [query, head].find(({ data, errorUpdateCount }) => errorUpdateCount > 0 && data === undefined);
  const error = lastError(failed) ?? query.error;
  if (error) return <Failure title={`Could not load ${what}`} error={error} onRetry={(failed ?? query).refetch} />;
  return <Skeleton what={what} rows={rows} />;
}

const lastErrors = new WeakMap<object, Error>();

/** The error of a query with no data, which stays while it tries again. */
export function lastError(query: UseQueryResult | undefined): Error | undefined {
  if (query?.error) lastErrors.set(query.refetch, query.error);
  return query && lastErrors.get(query.refetch);
}

export function Skeleton({ what, rows = 3 }: { what: string; rows?: number }) {
  return (
    <div role="status" aria-busy="true" className="space-y-3">
      <span className="sr-only">Loading {what}</span>
      {Array.from({ length: rows }, (_, row) => `${90 - ((row * 23) % 45)}%`).map((width) => (
        <div key={width} style={{ width }} className="h-5 rounded bg-sunken motion-safe:animate-pulse" />
      ))}
    </div>
  );
}
