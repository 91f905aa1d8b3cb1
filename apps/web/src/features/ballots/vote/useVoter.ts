import { type Ballot, findChoices, getVoter } from "@guildhall/sdk/ballots";
import { useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { fixedQuery, useChainQuery } from "@/chain/queries";
import { useViewer } from "@/wallet/viewer";

/** The connected account as a voter: `null` if it is not on the roll. */
export function useVoter(ballot: Ballot) {
  const viewer = useViewer();
  return useChainQuery(
    ["voter", ballot.id, viewer],
    viewer && (async (hall) => (await getVoter(hall, { ballot, account: viewer })) ?? null),
  );
}

/** A node that lags has the event a moment later, and one that has pruned it never will. */
const LOOKS = 4;

/** What the connected account chose, once its vote is counted and if the node can say. */
export function useChoices(ballot: Ballot): number[] | undefined {
  const hall = useHall();
  const viewer = useViewer();
  const voter = useVoter(ballot).data;
  const isInLogs = voter?.voted === true && !voter.vote;
  // Such a vote is final, so it is read once. The ballot on screen may be a block behind the voter's state.
  const read =
    isInLogs && viewer && (async () => (await findChoices(hall, { ballot: ballot.id, account: viewer })) ?? null);
  const { data } = useQuery({
    ...fixedQuery(hall, ["choices", ballot.id, viewer], read),
    refetchInterval: ({ state }) => state.data === null && state.dataUpdateCount < LOOKS && 3_000,
  });
  return voter?.vote?.choices ?? (isInLogs ? (data ?? undefined) : undefined);
}
