import { type Ballot, ballotStageAt, type Method } from "@guildhall/sdk/ballots";
import { useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Badge } from "@/ui/Notice";
import { ballotQuery, useWording } from "./queries";

export const METHOD_NAMES: Record<Method, string> = {
  Single: "Single choice",
  Approval: "Approval",
  Ranked: "Ranked choice",
};

/** A ballot's title, and its number until that has loaded. Passing the `ballot` saves reading it. */
export function BallotTitle({ id, ballot }: { id: bigint; ballot?: Ballot }) {
  const read = useQuery({ ...ballotQuery(useHall(), `${id}`), enabled: !ballot });
  return <bdi>{useWording(ballot ?? read.data).data?.title ?? `Ballot ${id}`}</bdi>;
}

const TONES = { Draft: "warn", Open: "accent", Closed: "neutral", Cancelled: "neutral" } as const;

export function BallotBadge({ ballot }: { ballot: Ballot }) {
  const status = ballotStageAt(ballot, useNow());
  return <Badge tone={TONES[status]}>{status}</Badge>;
}
