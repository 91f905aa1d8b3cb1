import { type Ballot, getVoter } from "@guildhall/sdk";
import { useChainQuery } from "@/chain/queries";
import { useViewer } from "@/wallet/viewer";

/** Where the connected account stands on this ballot: `null` if it is not on the roll. */
export function useVoter(ballot: Ballot) {
  const viewer = useViewer();
  return useChainQuery(
    ["voter", ballot.id, viewer],
    viewer && (async (hall) => (await getVoter(hall, ballot, viewer)) ?? null),
  );
}
