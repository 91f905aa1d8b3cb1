import { relayRefusal } from "@guildhall/sdk";
import {
  getRelayedProxy,
  type LinkKey,
  linkWallet,
  type Meeting,
  type Member,
  type ProxyChange,
  sendProxyToRelay,
  signProxy,
} from "@guildhall/sdk/meetings";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useHall } from "@/chain/hall";

/** Makes a change to one member's proxy with a link's key, and stays busy until the chain shows it. */
export function useProxyChange(meeting: Meeting, key: LinkKey, member: Member) {
  const hall = useHall();
  const [attempt, setAttempt] = useState<{ isSending?: true; error?: unknown; sent?: true }>({});
  const relayed = useQuery({
    queryKey: ["relayed proxy", meeting.id, member.address],
    queryFn: async () => (await getRelayedProxy(hall, { meeting, member: member.address })) ?? null,
    refetchInterval: ({ state }) => state.data?.status === "waiting" && 3_000,
  });
  const status = relayed.data?.changes === member.proxyChanges ? relayed.data.status : undefined;

  async function make(choose: () => Promise<ProxyChange>) {
    setAttempt({ isSending: true });
    try {
      const wallet = linkWallet(hall, { key, meeting, role: "member" });
      await sendProxyToRelay(hall, { proxy: await signProxy(hall, { wallet, meeting, change: await choose() }) });
      await relayed.refetch();
      setAttempt({ sent: true });
    } catch (error) {
      setAttempt({ error });
    }
  }
  return {
    make,
    isBusy: attempt.isSending === true || status === "waiting" || status === "counted",
    error: attempt.sent && status === "failed" ? relayRefusal("ProxyNotSigned") : attempt.error,
  };
}
