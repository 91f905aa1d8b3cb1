import { explainError, type Hall } from "@guildhall/sdk";
import { hashKey, type Query, QueryClient, queryOptions, skipToken, useQuery } from "@tanstack/react-query";
import { stringify } from "viem";
import { useHall } from "./hall";

export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // The default cannot hash a bigint.
        queryKeyHashFn: (key) => hashKey(JSON.parse(stringify(key))),
        // A node on this computer answers while the browser thinks it is offline.
        networkMode: "always",
        // The transport has already backed off and retried; the next block, or the node's return, reads again.
        retry: false,
        // Blocks make reads stale, not the passing of time.
        staleTime: Number.POSITIVE_INFINITY,
      },
    },
  });
}

type Read<T> = ((hall: Hall) => Promise<T>) | undefined | false;

const readQuery = <T>(hall: Hall, queryKey: readonly unknown[], read: Read<T>) =>
  queryOptions<T>({
    queryKey,
    queryFn: read ? () => read(hall).catch((error: unknown) => Promise.reject(explainError(error))) : skipToken,
  });

/** Reads state, and again on every block. `key` names all that `read` depends on. No `read`, no request. */
export const chainQuery = <T>(hall: Hall, key: readonly unknown[], read: Read<T>) =>
  readQuery(hall, ["state", ...key], read);

/** Reads once what cannot change while `key` stays the same, such as a history keyed by its last block. */
export const fixedQuery = <T>(hall: Hall, key: readonly unknown[], read: Read<T>) =>
  readQuery(hall, ["fixed", ...key], read);

export const useChainQuery = <T>(key: readonly unknown[], read: Read<T>) => useQuery(chainQuery(useHall(), key, read));

export const useFixedQuery = <T>(key: readonly unknown[], read: Read<T>) => useQuery(fixedQuery(useHall(), key, read));

const rereads = new WeakMap<Query, Promise<void>>();

/**
 * Reads again all state on screen, and whatever failed. A read under way may predate the block, so it is
 * repeated when it ends. Cancelling it instead would starve a slow read on a fast chain.
 */
export const refreshState = (client: QueryClient): Promise<void> =>
  refresh(client, ({ queryKey: [kind], state }) => kind === "state" || (kind === "fixed" && state.status === "error"));

/** For when a new key opens words that were read without it. State is made from fixed reads, so those go first. */
export async function refreshEverything(client: QueryClient): Promise<void> {
  await refresh(client, ({ queryKey: [kind] }) => kind === "fixed");
  await refreshState(client);
}

async function refresh(client: QueryClient, due: (query: Query) => boolean): Promise<void> {
  const reread = async (query: Query) => {
    await (query.state.fetchStatus === "fetching" ? query.promise?.catch(() => undefined) : undefined);
    rereads.delete(query);
    await client.invalidateQueries({ predicate: (other) => other === query }, { cancelRefetch: false });
  };
  await Promise.all(
    client
      .getQueryCache()
      .findAll({ predicate: due })
      .map((query) => {
        const waiting = rereads.get(query) ?? reread(query);
        rereads.set(query, waiting);
        return waiting;
      }),
  );
}

export const isWaitingForNode = ({ state }: Query) =>
  state.error !== null && explainError(state.error).code === "RpcUnavailable";
