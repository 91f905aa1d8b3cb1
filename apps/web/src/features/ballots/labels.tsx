import { type Ballot, type BallotStatus, ballotStageAt } from "@guildhall/sdk/ballots";
import { useNow } from "@/chain/head";
import { Badge } from "@/ui/Notice";
import { Time } from "@/ui/Time";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { t } from "./labels.words";

export const statusLabel = (status: BallotStatus): string => t(`status.${status}`);

export const methodLabel = ({ threshold, rules }: Ballot): string =>
  threshold?.chair === "jury" ? t("verdict") : t(`method.${rules.method}`);

const TONES = { Draft: "warn", Open: "accent", Closed: "neutral", Cancelled: "neutral" } as const;

export function BallotBadge({ ballot }: { ballot: Ballot }) {
  const status = ballotStageAt(ballot, useNow());
  return <Badge tone={TONES[status]}>{statusLabel(status)}</Badge>;
}

/** How long is left to vote, while a ballot with a closing time is open. */
export function TimeLeft({ ballot }: { ballot: Ballot }) {
  const { closesAt } = ballot.rules;
  if (ballotStageAt(ballot, useNow()) !== "Open" || closesAt === undefined) return null;
  return (
    <span className="block font-medium text-ink">
      <Words of={t.message("closes", { when: asNode(<Time time={closesAt} show="relative" />) })} />
    </span>
  );
}
