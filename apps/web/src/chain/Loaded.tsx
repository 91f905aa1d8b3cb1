import { asText, explainError } from "@guildhall/sdk";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Failure } from "@/ui/Failure";
import { Skeleton } from "@/ui/Skeleton";
import { t } from "@/ui/words";
import { useHead } from "./head";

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
  if (error)
    return <Failure title={t("notLoaded", { what: asText(what) })} error={error} onRetry={(failed ?? query).refetch} />;
  return <Skeleton what={what} rows={rows} />;
}

const lastErrors = new WeakMap<object, Error>();

/** The error of a query with no data, which stays while it tries again. */
export function lastError(query: UseQueryResult | undefined): Error | undefined {
  if (query?.error) lastErrors.set(query.refetch, query.error);
  return query && lastErrors.get(query.refetch);
}
