import type { StvCount } from "@guildhall/sdk";
import { asWeight, sortByVotes } from "@guildhall/sdk/ballots";
import { optionName, type Question, roundMessages, roundScale } from "@guildhall/sdk/meetings";
import { useState } from "react";
import { HelpLink } from "@/ui/HelpLink";
import { Filter } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Sentences, Words } from "@/ui/Words";
import { Bars } from "@/voting/Bars";
import { percentOf } from "@/voting/Track";
import { t } from "./words";

export interface StvProps {
  question: Question;
  count: StvCount;
  roll: { weightDecimals: number };
}

/** What happened in each round, in words. */
export function RoundList({ question, count, shown }: StvProps & { shown?: number }) {
  return (
    <ol aria-label={t("rounds")} className="space-y-2 text-sm">
      {[...count.rounds.entries()].map(([place, round]) => (
        <li key={place} className="flex gap-3">
          <span className={`w-18 shrink-0 ${place === shown ? "font-semibold" : "text-muted"}`}>
            {t("round", { round: place + 1 })}
          </span>
          <span className="min-w-0 wrap-anywhere">
            <Sentences of={roundMessages(question, round)} />
          </span>
        </li>
      ))}
    </ol>
  );
}

/** One round as bars against the quota, the last at first, with what each candidate gained or passed on. */
export function StvRounds(props: StvProps) {
  const { question, count } = props;
  const { rounds } = count;
  const [shown, setShown] = useState(rounds.length - 1);
  const round = rounds[shown];
  const before = rounds[shown - 1];
  if (!round) return null;

  const scale = roundScale(props.roll);
  const elected = rounds.slice(0, shown + 1).flatMap((each) => each.elected);
  const whole = round.tallies.reduce((sum, weight) => sum + weight, round.exhausted + round.lostToRounding);
  function noteOn(change: bigint) {
    const weight = asWeight(change < 0n ? -change : change, scale);
    if (change < 0n) return t.message("passedOn", { weight });
    const from = before?.transfer;
    if (!from || from.of === "surpluses") return t.message("gainedFromWinners", { weight });
    return t.message("gained", { weight, name: optionName(question, from.candidate) });
  }
  const bars = sortByVotes(round.standing, round.tallies).map((number) => {
    const weight = round.tallies[number - 1] ?? 0n;
    const change = weight - (before?.tallies[number - 1] ?? weight);
    const isOut = round.transfer?.of === "excluded" && round.transfer.candidate === number;
    return {
      number,
      label: optionName(question, number),
      weight,
      badge: elected.includes(number) ? (
        <Badge tone="accent">{t("elected")}</Badge>
      ) : (
        isOut && <Badge>{t("out")}</Badge>
      ),
      note: change !== 0n && <Words of={noteOn(change)} />,
      dim: !elected.includes(number),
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
        whole={whole}
        mark={percentOf(round.quota, whole)}
      />
      <p className="text-sm text-muted wrap-anywhere">
        {t("quotaLine", { quota: asWeight(round.quota, scale) })}{" "}
        {round.exhausted > 0n && t("exhausted", { weight: asWeight(round.exhausted, scale) })}
      </p>
      <RoundList {...props} shown={shown} />
      <HelpLink topic="meeting-seats">{t("stvHelp")}</HelpLink>
    </>
  );
}
