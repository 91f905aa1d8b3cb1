"use client";

import { useQuery } from "@tanstack/react-query";
import { useViewer } from "@/wallet/viewer";
import { Welcome } from "./Welcome";

export function Home() {
  const address = useViewer();
  // It brings in every feature's rules, which a visitor with no wallet never needs. Not with `lazy`, since React
  // holds a suspended page back for 300 ms, and its reads with it.
  const { data: NeedsYou } = useQuery({
    queryKey: ["code", "NeedsYou"],
    queryFn: async () => (await import("./NeedsYou")).NeedsYou,
    enabled: address !== undefined,
    throwOnError: true,
  });
  return address ? NeedsYou && <NeedsYou key={address} account={address} /> : <Welcome />;
}
