import { asWeight, type Ballot, formatShare, isWeighted, quorumShortfall } from "@guildhall/sdk/ballots";
import { HelpLink } from "@/ui/HelpLink";
import { Badge } from "@/ui/Notice";
import { TurnoutTrack } from "./TurnoutTrack";
import { t } from "./words";

export function Turnout({ ballot, isClosed }: { ballot: Ballot; isClosed: boolean }) {
  const { roll, turnout, abstained } = ballot;
  const { quorum } = ballot.rules;
  const weigh = (weight: bigint) => asWeight(weight, roll);
  const shortfall = quorumShortfall(ballot);
  const short = isClosed ? t("quorumMissed") : t("moreNeeded", { weight: weigh(shortfall) });
  return (
    <section aria-label={t("turnout")} className="space-y-2 text-sm">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4 gap-y-1 wrap-anywhere">
        <h3 className="font-medium">
          {t(isWeighted(ballot) ? "turnoutByWeight" : "turnout")}{" "}
          {quorum > 0n &&
            (shortfall > 0n ? <Badge tone="warn">{short}</Badge> : <Badge tone="accent">{t("quorumMet")}</Badge>)}
        </h3>
        <span className="ml-auto">
          {t("outOf", { part: weigh(turnout), whole: weigh(roll.totalWeight) })}{" "}
          <span className="inline-block min-w-14 text-right text-muted">{formatShare(turnout, roll.totalWeight)}</span>
        </span>
      </div>
      <TurnoutTrack ballot={ballot} />
      <p className="text-muted wrap-anywhere">
        {quorum > 0n ? t("quorumLine", { quorum: weigh(quorum) }) : t(isClosed ? "hadNoQuorum" : "noQuorum")}{" "}
        {abstained > 0n && t("abstentions", { weight: weigh(abstained) })}{" "}
        {quorum > 0n && <HelpLink topic="ballot-quorum">{t("quorumHelp")}</HelpLink>}
      </p>
    </section>
  );
}
