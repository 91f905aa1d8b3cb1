import { asWeight, formatShare } from "@guildhall/sdk/ballots";
import { hasClosed, quorumWeight } from "@guildhall/sdk/meetings";
import { Badge } from "@/ui/Notice";
import { percentOf, Track } from "@/voting/Track";
import { t } from "./page.words";
import type { Held } from "./WithMeeting";

/** The turnout as a part of the roll, against the quorum. */
export function Turnout({ meeting, agenda }: Held) {
  const { members, turnout } = meeting;
  const whole = members.totalWeight;
  const quorum = quorumWeight(agenda.quorum, members);
  const weigh = (weight: bigint) => asWeight(weight, members);
  const isShort = turnout < quorum;
  const shortfall = hasClosed(meeting)
    ? t("quorumMissed")
    : t("moreNeeded", { weight: weigh(isShort ? quorum - turnout : 0n) });
  return (
    <section aria-label={t("turnout")} className="space-y-2 text-sm">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4 gap-y-1 wrap-anywhere">
        <h3 className="font-medium">
          {t("turnout")}{" "}
          {quorum > 0n && <Badge tone={isShort ? "warn" : "accent"}>{isShort ? shortfall : t("quorumMet")}</Badge>}
        </h3>
        <span className="ml-auto">
          {t("outOf", { part: weigh(turnout), whole: weigh(whole) })}{" "}
          <span className="inline-block min-w-14 text-right text-muted">{formatShare(turnout, whole)}</span>
        </span>
      </div>
      <Track
        percent={percentOf(turnout, whole)}
        mark={quorum > 0n && quorum <= whole ? percentOf(quorum, whole) : undefined}
        dim={isShort}
      />
    </section>
  );
}
