import { isLocal } from "@guildhall/sdk";
import { useQuery } from "@tanstack/react-query";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { BASE_PATH } from "@/chain/site";

/** One message, as the local watcher keeps it. */
export interface KeptMail {
  id: string;
  account: Address;
  subject: string;
  text: string;
  /** The page that it links to. */
  path: string;
  /** The chain's time. */
  time: number;
}

const REFRESH_MS = 1_500;

async function fetchMail(): Promise<KeptMail[] | null> {
  const answer = await fetch(`${BASE_PATH}/mail.json`, { cache: "no-store" });
  if (answer.status === 404) return null;
  if (!answer.ok) throw new Error(`${answer.status}`);
  return answer.json();
}

/** Newest first, or `null` on a site that keeps none. */
export function useMail() {
  const isDemo = isLocal(useHall().config);
  return useQuery({
    queryKey: ["mail"],
    queryFn: () => (isDemo ? fetchMail() : null),
    refetchInterval: ({ state }) => state.data !== null && REFRESH_MS,
  });
}
