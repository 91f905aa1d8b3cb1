// Begun as the code loads, so that the network works while React renders. The build runs this too, with no window.
import { connect, type Hall, isLocal } from "@guildhall/sdk";
import { headQuery } from "@/chain/head";
import { loadConfig } from "@/chain/loadConfig";
import { createQueryClient, refreshEverything } from "@/chain/queries";
import { originQuery, setupQuery } from "@/chain/setup";
import { BASE_PATH } from "@/chain/site";
import { keyring, keyStore } from "@/storage/keyStore";
import { createWagmi } from "@/wallet/createWagmi";
import { chooseLanguage } from "@/words/language";

export const queryClient = createQueryClient();

async function connectHall() {
  const hall: Hall = { ...connect(await loadConfig()), keyring };
  keyStore().subscribe(() => refreshEverything(queryClient));
  void queryClient.prefetchQuery(headQuery(hall));
  void queryClient.prefetchQuery(setupQuery(hall));
  if (isLocal(hall.config)) void queryClient.prefetchQuery(originQuery(hall));
  return hall;
}

async function start() {
  const language = chooseLanguage(BASE_PATH);
  // Wallets are named in the reader's language, and a broken configuration is reported in it.
  const hall = await connectHall().finally(() => language);
  return { hall, wagmi: await createWagmi(hall.config) };
}

export type Started = Awaited<ReturnType<typeof start>>;

export const starting = typeof window === "undefined" ? undefined : start();
// The shell reports a failure, but only once it has rendered.
starting?.catch(() => {});

/** Begins a page's first reads, if the site was opened at that page. The page itself reports any failure. */
export function readEarly(path: string, read: (started: Started, search: URLSearchParams) => Promise<unknown>): void {
  if (!starting || location.pathname !== BASE_PATH + path) return;
  starting.then((started) => read(started, new URLSearchParams(location.search))).catch(() => {});
}
