import type { Value } from "@guildhall/sdk";
import { asWeight, type BallotResult, gainIn, roundMessage, sortByVotes } from "@guildhall/sdk/ballots";
import { useState } from "react";
import { HelpLink } from "@/ui/HelpLink";
import { Filter } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import { Bars } from "@/voting/Bars";
import { RunoffFlow } from "./RunoffFlow";
import { t } from "./words";

export function WinnerBadge({ number, winners }: { number: number; winners: readonly number[] }) {
  return winners.includes(number) && <Badge tone="accent">{t(winners.length === 1 ? "winner" : "tied")}</Badge>;
}

interface Props {
  result: BallotResult;
  proposals: Value[];
  scale: { weightDecimals: number };
}

/** A runoff: one round as bars, the last at first, and every round drawn and in words. */
export function Rounds({ result, proposals, scale }: Props) {
  const { rounds, winners } = result;
  const [shown, setShown] = useState(rounds.length - 1);
  const round = rounds[shown];
  const source = proposals[(rounds[shown - 1]?.dropped ?? 0) - 1];
  if (!round) return null;

  const isLast = round.dropped === undefined;
  const bars = sortByVotes(round.standing, round.tallies).map((number) => {
    const weight = round.tallies[number - 1] ?? 0n;
    const gain = gainIn(rounds, shown, number);
    return {
      number,
      label: proposals[number - 1],
      weight,
      badge: isLast ? (
        <WinnerBadge number={number} winners={winners} />
      ) : (
        number === round.dropped && <Badge>{t("dropsOut")}</Badge>
      ),
      note: gain > 0n && source && <Words of={t.message("moved", { weight: asWeight(gain, scale), name: source })} />,
      dim: isLast ? !winners.includes(number) : number === round.dropped,
    };
  });
  const options = rounds.map((_, place) => [place, t("round", { round: place + 1 })] as const);
  return (
    <>
      {rounds.length > 1 && (
        <div className="flex print:hidden">
          <Filter label={t("roundFilter")} options={options} value={shown} onChange={setShown} />
        </div>
      )}
      <Bars
        label={t("votesInRound", { round: shown + 1 })}
        bars={bars}
        scale={scale}
        whole={round.tallies.reduce((sum, weight) => sum + weight)}
        mark={50}
      />
      <p className="text-sm text-muted wrap-anywhere">
        {t("halfLine")} {round.exhausted > 0n && t("exhausted", { weight: asWeight(round.exhausted, scale) })}
      </p>
      {rounds.length > 1 && (
        <div className="space-y-3 border-t border-rule pt-4">
          <h3 className="text-sm font-medium">{t("flow")}</h3>
          <RunoffFlow result={result} proposals={proposals} />
        </div>
      )}
      <ol aria-label={t("rounds")} className="space-y-2 text-sm">
        {[...rounds.entries()].map(([place, each]) => (
          <li key={place} className="flex gap-3">
            <span className={`w-16 shrink-0 ${place === shown ? "font-semibold" : "text-muted"}`}>
              {t("round", { round: place + 1 })}
            </span>
            <span className="min-w-0 wrap-anywhere">
              <Words of={roundMessage(proposals, each, winners)} />
            </span>
          </li>
        ))}
      </ol>
      <HelpLink topic="ballot-runoff">{t("runoffHelp")}</HelpLink>
    </>
  );
}
