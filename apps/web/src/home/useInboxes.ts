import type { Hall, InboxEntry } from "@guildhall/sdk";
import { skipToken, useQueries } from "@tanstack/react-query";
import { useSyncExternalStore } from "react";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { headQuery } from "@/chain/head";
import { chainQuery, fixedQuery } from "@/chain/queries";
import { INBOXES, type RegisteredInbox } from "@/features/inboxes";
import { queryClient } from "@/start/start";

const soFarKey = ({ folder }: RegisteredInbox, account: Address) => ["so far", folder, account];

const inboxQuery = (hall: Hall, inbox: RegisteredInbox, account: Address) =>
  chainQuery(hall, ["inbox", inbox.folder, account], async () => {
    const bookmarks = inbox.bookmarks?.(hall, account);
    const { entries, money, bookmark } = await inbox.source.read(hall, {
      account,
      now: async () => (await queryClient.ensureQueryData(headQuery(hall))).time,
      once: (key, read) => queryClient.fetchQuery(fixedQuery(hall, ["inbox", ...key], read)),
      bookmark: bookmarks?.get() ?? undefined,
      onProgress: (some) => queryClient.setQueryData(soFarKey(inbox, account), some),
    });
    bookmarks?.set(bookmark ?? null);
    return { entries, money };
  });

/** Starts the page's reads before it renders. */
export const readAhead = (hall: Hall, account: Address) =>
  Promise.all(INBOXES.map((inbox) => queryClient.prefetchQuery(inboxQuery(hall, inbox, account))));

/** Each feature's inbox is a read of its own, so a slow or failing one hides no other. */
export function useInboxes(account: Address) {
  const hall = useHall();
  const queries = useQueries({ queries: INBOXES.map((inbox) => inboxQuery(hall, inbox, account)) });
  const soFar = useQueries({
    queries: INBOXES.map((inbox) => ({ queryKey: soFarKey(inbox, account), queryFn: skipToken })),
  });
  return INBOXES.flatMap((inbox, position) => {
    const query = queries[position];
    const entries = query?.data?.entries ?? (soFar[position]?.data as InboxEntry[] | undefined) ?? [];
    return query ? { inbox, query, entries } : [];
  });
}

/** Tells whether the account has put an invitation out of sight. */
export function useIsHidden(account: Address) {
  const hall = useHall();
  const stores = INBOXES.flatMap(({ invitations }) => invitations?.hidden(hall, account) ?? []);
  const subscribe = (listener: () => void) => {
    const endings = stores.map((store) => store.subscribe(listener));
    return () => {
      for (const end of endings) end();
    };
  };
  useSyncExternalStore(subscribe, () => stores.map((store) => store.get()).join(";"));
  return ({ invitations }: RegisteredInbox, { record }: InboxEntry) =>
    "id" in record && invitations?.hidden(hall, account).get().includes(record.id);
}
