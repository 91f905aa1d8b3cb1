// Begun as the code loads, so that the network works while React renders. The build runs this too, with no window.
import { connect, isLocal } from "@guildhall/sdk";
import { createWagmi } from "@/wallet/createWagmi";
import { headQuery } from "./head";
import { loadConfig } from "./loadConfig";
import { createQueryClient } from "./queries";
import { originQuery, setupQuery } from "./setup";
import { BASE_PATH } from "./site";

export const queryClient = createQueryClient();

async function start() {
  const hall = connect(await loadConfig());
  void queryClient.prefetchQuery(headQuery(hall));
  void queryClient.prefetchQuery(setupQuery(hall));
  if (isLocal(hall.config)) void queryClient.prefetchQuery(originQuery(hall));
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
