import { explainError, type Hall, refuseNewerVersion } from "@guildhall/sdk";
import { useSyncExternalStore } from "react";
import { toast } from "sonner";

/** A value kept in this browser, shared by its tabs, and stored as `{"version": n, "value": …}`. */
export interface Store<T> {
  get(): T;
  set(value: T): void;
  subscribe(listener: () => void): () => void;
}

interface Format<T> {
  /** Names it in a refusal, such as "Your address book". */
  what: string;
  version: number;
  empty: T;
  /** Whether a stored value has the right shape. One that has not reads as `empty`. */
  isValid(value: unknown): boolean;
}

const toJson = (_: string, value: unknown) => (typeof value === "bigint" ? { $bigint: `${value}` } : value);
const fromJson = (_: string, value: unknown) =>
  typeof value === "object" && value !== null && "$bigint" in value ? BigInt(`${value.$bigint}`) : value;

const stores = new Map<string, Store<unknown> & { reload(): void }>();

/** The key of something that belongs to one deployment, since one site can serve several in turn. */
export const deploymentKey = ({ config }: Hall, name: string) =>
  `${config.chain.id}:${config.contracts.escrow}:${name}`;

/** The same key always gives the same store. Values may hold `bigint`s. */
export function browserStore<T>(key: string, format: Format<T>): Store<T> {
  const store = stores.get(key) ?? createStore<unknown>(`guildhall:${key}`, format);
  stores.set(key, store);
  return store as Store<T>;
}

/** Removes all that this browser keeps under `deploymentKey`. */
export function forgetDeployment(hall: Hall): void {
  const prefix = deploymentKey(hall, "");
  for (const key of Object.keys(localStorage)) if (key.startsWith(`guildhall:${prefix}`)) localStorage.removeItem(key);
  for (const [key, store] of stores) if (key.startsWith(prefix)) store.reload();
}

export const useStore = <T>(store: Store<T>): T => useSyncExternalStore(store.subscribe, store.get, store.get);

function createStore<T>(key: string, { what, version, empty, isValid }: Format<T>) {
  const listeners = new Set<() => void>();
  // A newer release's data is left as it is; this tab then works from memory alone.
  let newer = false;

  const load = (): T => {
    let stored: { version?: unknown; value?: unknown } | null;
    try {
      stored = JSON.parse(localStorage.getItem(key) ?? "null", fromJson);
    } catch {
      return empty;
    }
    try {
      if (typeof stored?.version === "number") refuseNewerVersion(what, stored.version, version);
    } catch (error) {
      newer = true;
      setTimeout(() => toast.warning(explainError(error).message, { id: key, duration: Number.POSITIVE_INFINITY }));
      return empty;
    }
    return stored?.version === version && isValid(stored.value) ? (stored.value as T) : empty;
  };

  let current = load();
  const change = (value: T) => {
    current = value;
    for (const listener of listeners) listener();
  };
  globalThis.addEventListener?.("storage", (event) => event.key === key && change(load()));

  return {
    get: () => current,
    reload: () => change(load()),
    set(value: T) {
      change(value);
      try {
        if (!newer) localStorage.setItem(key, JSON.stringify({ version, value }, toJson));
      } catch {
        toast.warning(`${what} could not be saved in this browser, and will be gone after a reload.`, { id: key });
      }
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
