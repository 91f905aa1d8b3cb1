import { asText, GuildhallError } from "@guildhall/sdk";
import { createStore, del, get, set } from "idb-keyval";
import { toast } from "@/ui/toast";
import { t } from "./file.words";

/** A draft's roll file. It can be 20 MB, which is more than `localStorage` takes, so it is kept in IndexedDB. */
export interface KeptFile {
  key: string;
  name: string;
}

const inMemory = new Map<string, Uint8Array>();
let store: ReturnType<typeof createStore> | undefined;
async function database() {
  store ??= createStore("guildhall-roll-files-1", "files");
  return store;
}

/** The file can be read at once, from memory, while it is being saved. */
export function keepFile(name: string, bytes: Uint8Array): KeptFile {
  const key = crypto.getRandomValues(new Uint32Array(2)).join("-");
  inMemory.set(key, bytes);
  database()
    .then((files) => set(key, bytes, files))
    .then(
      () => inMemory.delete(key),
      () => toast.warning(t("file.notSaved")),
    );
  return { key, name };
}

export async function readKeptFile({ key, name }: KeptFile): Promise<Uint8Array> {
  const stored = () => database().then((files) => get<Uint8Array>(key, files));
  const bytes = inMemory.get(key) ?? (await stored().catch(() => undefined));
  if (!bytes) throw new GuildhallError("InvalidRoll", t.message("file.lost", { name: asText(name) }));
  return bytes;
}

export function forgetFile({ key }: KeptFile): void {
  inMemory.delete(key);
  // A browser that refuses this has stored nothing.
  void database()
    .then((files) => del(key, files))
    .catch(() => undefined);
}
