import {
  getPaperOffer,
  getRelayedPaper,
  type Meeting,
  type Member,
  uncountedPaper,
  type Way,
} from "@guildhall/sdk/meetings";
import { skipToken, useQuery } from "@tanstack/react-query";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";

// Not chain queries: those are awaited after every write, and a relay that hangs must not hold up a direct vote.

export function useOffer({ id }: Meeting, way: Way) {
  const hall = useHall();
  const asks = hall.config.relayUrl && way !== "Entered";
  return useQuery({
    queryKey: ["paper offer", id, asks],
    queryFn: asks ? () => getPaperOffer(hall, { meeting: id }) : skipToken,
    refetchInterval: 30_000,
  });
}

export const relayedKey = ({ id }: Meeting, member: Address | undefined, way: Way) => [
  "relayed paper",
  id,
  member,
  way,
];

/** A member's paper at the relay, until the chain has caught up with it. */
export function useRelayed(meeting: Meeting, member: Member | undefined, way: Way) {
  const hall = useHall();
  const input = member && { meeting: meeting.id, member: member.address, byProxy: way === "ByProxy" };
  const { data } = useQuery({
    queryKey: relayedKey(meeting, member?.address, way),
    queryFn:
      hall.config.relayUrl && input && way !== "Entered"
        ? async () => (await getRelayedPaper(hall, input)) ?? null
        : skipToken,
    refetchInterval: ({ state }) => state.data?.status === "waiting" && 3_000,
  });
  return member && uncountedPaper(meeting, { member, way }, data ?? undefined);
}
