import type { Hall } from "@guildhall/sdk";
import { useQuery } from "@tanstack/react-query";
import { createStore, get, set } from "idb-keyval";
import { useHall } from "@/chain/hall";
import { queryClient } from "@/start/start";
import { deploymentKey } from "@/storage/browserStore";
import { toast } from "@/ui/toast";
import type { Names } from "@/voting/WithNames";
import { t } from "./words";

// The names of 100,000 members are more than `localStorage` takes, so they are kept in IndexedDB.
let store: ReturnType<typeof createStore> | undefined;
async function database() {
  store ??= createStore("guildhall-member-names-1", "names");
  return store;
}

const keyOf = (hall: Hall, id: bigint) => deploymentKey(hall, `meeting ${id}`);

const namesQuery = (hall: Hall, id: bigint) => ({
  queryKey: ["member names", id],
  // A browser that refuses storage has kept none.
  queryFn: async (): Promise<Names> =>
    (await database()
      .then((names) => get<Names>(keyOf(hall, id), names))
      .catch(() => undefined)) ?? {},
  structuralSharing: false,
});

/** What this browser calls a meeting's members. */
export const useNames = (id: bigint): Names | undefined => useQuery(namesQuery(useHall(), id)).data;

export const getNames = (hall: Hall, id: bigint): Promise<Names> => queryClient.fetchQuery(namesQuery(hall, id));

export async function addNames(hall: Hall, id: bigint, added: Names): Promise<void> {
  const names = { ...(await getNames(hall, id)), ...added };
  queryClient.setQueryData(namesQuery(hall, id).queryKey, names);
  await database()
    .then((kept) => set(keyOf(hall, id), names, kept))
    .catch(() => toast.warning(t("notSaved")));
}
