import { asAccount, asText } from "@guildhall/sdk";
import { type Ballot, ballotStageAt, medianVerdict } from "@guildhall/sdk/ballots";
import { useNow } from "@/chain/head";
import { Row } from "@/ui/List";
import { Words } from "@/ui/Words";
import { BallotTitle } from "./BallotTitle";
import { BallotBadge, methodLabel, TimeLeft } from "./labels";
import { t } from "./list.words";
import { ballotPath } from "./paths";
import { TurnoutTrack } from "./results/TurnoutTrack";

export function BallotRow({ ballot }: { ballot: Ballot }) {
  const { id, roll, voteCount } = ballot;
  const status = ballotStageAt(ballot, useNow());
  const hasOpened = status === "Open" || status === "Closed";
  const verdict = medianVerdict(ballot);
  return (
    <Row
      href={ballotPath(id)}
      title={<BallotTitle id={id} ballot={ballot} />}
      detail={
        <>
          <TimeLeft ballot={ballot} />
          {verdict && (
            <span className="block font-medium text-ink">
              <Words of={verdict} />
            </span>
          )}
          {t("number", { id: asText(`${id}`) })} · {methodLabel(ballot)} ·{" "}
          <span className="inline-block max-w-full">
            <Words of={t.message("chairedBy", { chair: asAccount(ballot.chair) })} />
          </span>
        </>
      }
      aside={
        <>
          <BallotBadge ballot={ballot} />
          {hasOpened && (
            <div className="w-20">
              <TurnoutTrack ballot={ballot} />
            </div>
          )}
          <span className="text-sm text-muted">
            {hasOpened ? t("voted", { voted: voteCount, size: roll.size }) : t("voters", { size: roll.size })}
          </span>
        </>
      }
    />
  );
}
