// The links that this browser made. They are kept in IndexedDB, since 100,000 are more than `localStorage` takes.
import { type Hall, isLocal } from "@guildhall/sdk";
import { demoInvitees, type Invitee } from "@guildhall/sdk/meetings";
import { useQuery } from "@tanstack/react-query";
import { createStore, get, update } from "idb-keyval";
import { useMemo } from "react";
import { useHall } from "@/chain/hall";
import { queryClient } from "@/start/start";
import { deploymentKey } from "@/storage/browserStore";
import { toast } from "@/ui/toast";
import { t } from "./words";

export interface KeptInvitee extends Invitee {
  /** Whether it was in a file that the chair saved or opened. */
  isSaved?: boolean | undefined;
}

let store: ReturnType<typeof createStore> | undefined;
async function database() {
  store ??= createStore("guildhall-voting-links-1", "invitees");
  return store;
}

const placeOf = (hall: Hall, id: bigint) => deploymentKey(hall, `meeting ${id}`);

export const keyOf = ({ role, address }: Pick<Invitee, "role" | "address">) => `${role} ${address}`;

const keptQuery = (hall: Hall, id: bigint) => ({
  queryKey: ["invitees", id],
  // A browser that refuses storage has kept none.
  queryFn: async (): Promise<KeptInvitee[]> =>
    (await database()
      .then((kept) => get<KeptInvitee[]>(placeOf(hall, id), kept))
      .catch(() => undefined)) ?? [],
  structuralSharing: false,
});

let demo: KeptInvitee[] | undefined;

/** The demo's chair has the demo's links in any browser. */
function withDemo(hall: Hall, kept: KeptInvitee[]): KeptInvitee[] {
  if (!isLocal(hall.config)) return kept;
  demo ??= demoInvitees().map((invitee) => ({ ...invitee, isSaved: true }));
  return merged(demo, kept);
}

function merged(earlier: readonly KeptInvitee[], added: readonly KeptInvitee[]): KeptInvitee[] {
  const all = new Map(earlier.map((invitee) => [keyOf(invitee), invitee]));
  for (const invitee of added) {
    all.set(keyOf(invitee), { ...invitee, isSaved: invitee.isSaved ?? all.get(keyOf(invitee))?.isSaved });
  }
  return [...all.values()];
}

/** Everyone who was ever listed for a meeting in this browser. A list that replaced them may never have been published. */
export const getKept = async (hall: Hall, id: bigint) =>
  withDemo(hall, await queryClient.fetchQuery(keptQuery(hall, id)));

export function useKept(id: bigint): KeptInvitee[] | undefined {
  const hall = useHall();
  const { data } = useQuery(keptQuery(hall, id));
  return useMemo(() => data && withDemo(hall, data), [hall, data]);
}

async function change(hall: Hall, id: bigint, edit: (kept: KeptInvitee[]) => KeptInvitee[]): Promise<void> {
  const query = keptQuery(hall, id);
  let changed = edit(await queryClient.fetchQuery(query));
  // Another tab may have added links since this one read them.
  const editStored = (stored: KeptInvitee[] | undefined) => {
    changed = stored ? edit(stored) : changed;
    return changed;
  };
  await database()
    .then((kept) => update(placeOf(hall, id), editStored, kept))
    .catch(() => toast.warning(t("notKept")));
  queryClient.setQueryData(query.queryKey, changed);
}

export const keepInvitees = (hall: Hall, id: bigint, added: readonly KeptInvitee[]): Promise<void> =>
  change(hall, id, (kept) => merged(kept, added));
