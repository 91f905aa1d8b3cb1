import {
  type Ballot,
  getRelayedVote,
  getRelayOffer,
  type RelayedVote,
  uncountedVote,
  type VoterState,
} from "@guildhall/sdk/ballots";
import { skipToken, useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { useViewer } from "@/wallet/viewer";

// Not chain queries: those are awaited after every write, and a relay that hangs must not hold up a direct vote.

export function useRelayOffer({ id }: Ballot) {
  const hall = useHall();
  return useQuery({
    queryKey: ["relay offer", id],
    queryFn: hall.config.relayUrl ? () => getRelayOffer(hall, { ballot: id }) : skipToken,
    refetchInterval: 30_000,
  });
}

export const relayedKey = ({ id }: Ballot, viewer: string | undefined) => ["relayed vote", id, viewer];

/** The voter's vote at the relay, until the chain has caught up with it. */
export function useRelayedVote(ballot: Ballot, voter: VoterState): RelayedVote | undefined {
  const hall = useHall();
  const viewer = useViewer();
  const { data } = useQuery({
    queryKey: relayedKey(ballot, viewer),
    queryFn:
      hall.config.relayUrl && viewer
        ? async () => (await getRelayedVote(hall, { ballot: ballot.id, account: viewer })) ?? null
        : skipToken,
    refetchInterval: ({ state }) => state.data?.status === "waiting" && 3_000,
  });
  return uncountedVote(ballot, voter, data ?? undefined);
}
