import { type Ballot, ballotStatusAt, getBallot, isMoot, type Method } from "@guildhall/sdk";
import { useNow } from "@/chain/head";
import { useChainQuery } from "@/chain/queries";
import { Badge } from "@/ui/Notice";
import { useWording } from "./queries";

export const METHOD_NAMES: Record<Method, string> = {
  Single: "Single choice",
  Approval: "Approval",
  Ranked: "Ranked choice",
};

/** A ballot's title, and its number until that has loaded. Passing the `ballot` saves reading it. */
export function BallotTitle({ id, ballot }: { id: bigint; ballot?: Ballot }) {
  const read = useChainQuery(["ballot", `${id}`], !ballot && ((hall) => getBallot(hall, id)));
  return <bdi>{useWording(ballot ?? read.data).data?.title ?? `Ballot ${id}`}</bdi>;
}

const TONES = { Draft: "warn", Open: "accent", Closed: "neutral", Cancelled: "neutral" } as const;

export function BallotBadge({ ballot }: { ballot: Ballot }) {
  const status = ballotStatusAt(ballot, useNow());
  return isMoot(ballot) ? <Badge>Closed</Badge> : <Badge tone={TONES[status]}>{status}</Badge>;
}
