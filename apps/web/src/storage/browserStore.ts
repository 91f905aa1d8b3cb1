import type { Hall } from "@guildhall/sdk";
import { useSyncExternalStore } from "react";
import { toast } from "@/ui/toast";
import { plainError } from "@/words/plain";
import { type Format, readStored, writeStored } from "./storedValue";
import { t } from "./words";

/** A value kept in this browser, shared by its tabs, and stored as `{"version": n, "value": …}`. */
export interface Store<T> {
  get(): T;
  set(value: T): void;
  subscribe(listener: () => void): () => void;
}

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

function storedAt(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    // The browser's settings forbid storage.
    return null;
  }
}

function createStore<T>(key: string, format: Format<T>) {
  const listeners = new Set<() => void>();
  // A newer release's data is left as it is; this tab then works from memory alone.
  let newer = false;

  const load = (): T => {
    try {
      return readStored(storedAt(key), format);
    } catch (error) {
      newer = true;
      setTimeout(() => toast.warning(plainError(error), { id: key, duration: Number.POSITIVE_INFINITY }));
      return format.empty;
    }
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
        if (!newer) localStorage.setItem(key, writeStored(value, format));
      } catch {
        toast.warning(t("notSaved", { what: format.what }), { id: key });
      }
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
