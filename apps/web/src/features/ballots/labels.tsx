import { type Ballot, type BallotStatus, ballotStageAt } from "@guildhall/sdk/ballots";
import { useNow } from "@/chain/head";
import { Badge } from "@/ui/Notice";
import { t } from "./labels.words";

export const statusLabel = (status: BallotStatus): string => t(`status.${status}`);

export const methodLabel = ({ threshold, rules }: Ballot): string =>
  threshold?.chair === "jury" ? t("verdict") : t(`method.${rules.method}`);

const TONES = { Draft: "warn", Open: "accent", Closed: "neutral", Cancelled: "neutral" } as const;

export function BallotBadge({ ballot }: { ballot: Ballot }) {
  const status = ballotStageAt(ballot, useNow());
  return <Badge tone={TONES[status]}>{statusLabel(status)}</Badge>;
}
