import { type BallotResult, describeRound, formatWeight, sortByVotes } from "@guildhall/sdk/ballots";
import { useState } from "react";
import { Filter } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Bars } from "./Bars";

export function WinnerBadge({ number, winners }: { number: number; winners: readonly number[] }) {
  return winners.includes(number) && <Badge tone="accent">{winners.length === 1 ? "Winner" : "Tied"}</Badge>;
}

interface Props {
  result: BallotResult;
  proposals: string[];
  scale: { weightDecimals: number };
}

/** A runoff: one round as bars, the last at first, and every round in words. */
export function Rounds({ result: { rounds, winners }, proposals, scale }: Props) {
  const [shown, setShown] = useState(rounds.length - 1);
  const round = rounds[shown];
  const before = rounds[shown - 1];
  if (!round) return null;

  const isLast = round.dropped === undefined;
  const bars = sortByVotes(round.standing, round.tallies).map((number) => {
    const weight = round.tallies[number - 1] ?? 0n;
    const gain = weight - (before?.tallies[number - 1] ?? weight);
    return {
      number,
      label: proposals[number - 1] ?? "",
      weight,
      badge: isLast ? (
        <WinnerBadge number={number} winners={winners} />
      ) : (
        number === round.dropped && <Badge>Drops out</Badge>
      ),
      note: gain > 0n && `${formatWeight(gain, scale)} moved here from “${proposals[(before?.dropped ?? 0) - 1]}”.`,
      dim: isLast ? !winners.includes(number) : number === round.dropped,
    };
  });
  const options = rounds.map((_, place) => [place, `Round ${place + 1}`] as const);
  return (
    <>
      {rounds.length > 1 && (
        <div className="flex print:hidden">
          <Filter label="Round" options={options} value={shown} onChange={setShown} />
        </div>
      )}
      <Bars
        label={`Votes in round ${shown + 1}`}
        bars={bars}
        scale={scale}
        whole={round.tallies.reduce((sum, weight) => sum + weight)}
        mark={50}
      />
      <p className="text-sm text-muted wrap-anywhere">
        The line marks half of the votes still in play. Exhausted, with every ranked proposal out:{" "}
        <span className="font-medium text-ink">{formatWeight(round.exhausted, scale)}</span>.
      </p>
      <ol aria-label="Rounds" className="space-y-2 border-t border-rule pt-4 text-sm">
        {[...rounds.entries()].map(([place, each]) => (
          <li key={place} className="flex gap-3">
            <span className={`w-16 shrink-0 ${place === shown ? "font-semibold" : "text-muted"}`}>
              Round {place + 1}
            </span>
            <span className="min-w-0 wrap-anywhere">{describeRound(proposals, each, winners)}</span>
          </li>
        ))}
      </ol>
    </>
  );
}
