"use client";

import { queryOptions, useQuery } from "@tanstack/react-query";
import { queryClient, readEarly } from "@/start/start";
import { useViewer } from "@/wallet/viewer";
import { Welcome } from "./Welcome";

// It brings in every feature's rules, which a visitor with no wallet never needs. Not with `lazy`, since React
// holds a suspended page back for 300 ms, and its reads with it.
const codeQuery = queryOptions({
  queryKey: ["code", "NeedsYou"],
  queryFn: () => import("./NeedsYou").then(({ NeedsYou, readAhead }) => ({ NeedsYou, readAhead })),
});

readEarly("/", async ({ hall, wagmi }) => {
  if (!(await wagmi.storage?.getItem("recentConnectorId"))) return;
  const { readAhead } = await queryClient.fetchQuery(codeQuery);
  // The account that was connected last time, which wagmi may have yet to confirm with the wallet.
  const account = wagmi.state.connections.get(wagmi.state.current ?? "")?.accounts[0];
  if (account) await readAhead(hall, account);
});

export function Home() {
  const address = useViewer();
  const { data: code } = useQuery({ ...codeQuery, enabled: address !== undefined, throwOnError: true });
  return address ? code && <code.NeedsYou key={address} account={address} /> : <Welcome />;
}
