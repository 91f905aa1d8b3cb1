import {
  type Ballot,
  type BallotResult,
  ballotStageAt,
  explainProposal,
  formatShare,
  formatWeight,
  isWeighted,
  sortByVotes,
  wholeOfShares,
} from "@guildhall/sdk/ballots";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { useResult } from "../queries";
import { Bars, percentOf, Track } from "./Bars";
import { Rounds, WinnerBadge } from "./Rounds";

interface Props {
  ballot: Ballot;
  proposals: string[];
}

export function ResultCard({ ballot, proposals }: Props) {
  const result = useResult(ballot);
  const isClosed = ballotStageAt(ballot, useNow()) === "Closed";
  return (
    <Card title={isClosed ? "Result" : "Votes so far"}>
      {ballot.outcome === "Runoff" ? (
        <Loaded query={result} what="the result" rows={proposals.length}>
          {(found) => found && <Rounds result={found} proposals={proposals} scale={ballot.roll} />}
        </Loaded>
      ) : (
        <Tallies ballot={ballot} proposals={proposals} winners={ballot.winners} isClosed={isClosed} />
      )}
      <Turnout ballot={ballot} isClosed={isClosed} />
    </Card>
  );
}

function Tallies({
  ballot,
  proposals,
  winners,
  isClosed,
}: Props & Pick<BallotResult, "winners"> & { isClosed: boolean }) {
  const { rules, roll, threshold, tallies } = ballot;
  const listed = tallies.map((_, place) => place + 1);
  // A running count keeps the paper's order, so that its bars do not change places while someone reads them.
  const bars = (isClosed ? sortByVotes(listed, tallies) : listed).map((number) => {
    const effect = explainProposal(ballot, number);
    return {
      number,
      label: proposals[number - 1] ?? "",
      weight: tallies[number - 1] ?? 0n,
      badge: <WinnerBadge number={number} winners={winners} />,
      note: effect && <Words of={effect} />,
      dim: isClosed && !winners.includes(number),
    };
  });
  const notes = {
    Single:
      threshold &&
      `The line marks the ${formatWeight(threshold.weight, roll)} votes ${isClosed ? "that were needed" : "that decide it"}.`,
    Approval: "A voter can approve several proposals, so the shares can add up to more than 100%.",
    Ranked: `These are first preferences only.${isClosed ? "" : " The runoff is counted once the voting closes."}`,
  };
  return (
    <>
      <Bars
        label="Votes"
        bars={bars}
        scale={roll}
        whole={wholeOfShares(ballot)}
        mark={threshold && percentOf(threshold.weight, roll.totalWeight)}
      />
      <p className="text-sm text-muted empty:hidden">{notes[rules.method]}</p>
    </>
  );
}

function Turnout({ ballot, isClosed }: { ballot: Ballot; isClosed: boolean }) {
  const { roll, turnout, abstained } = ballot;
  const { quorum } = ballot.rules;
  const show = (weight: bigint) => formatWeight(weight, roll);
  const percent = percentOf(turnout, roll.totalWeight);
  const short = isClosed ? "Quorum missed" : `${show(quorum - turnout)} more needed`;
  return (
    <section aria-label="Turnout" className="space-y-2 border-t border-rule pt-4 text-sm">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4 gap-y-1 wrap-anywhere">
        <h3 className="font-medium">
          Turnout{isWeighted(ballot) && " by weight"}{" "}
          {quorum > 0n &&
            (turnout >= quorum ? <Badge tone="accent">Quorum met</Badge> : <Badge tone="warn">{short}</Badge>)}
        </h3>
        <span className="ml-auto">
          {show(turnout)} of {show(roll.totalWeight)}{" "}
          <span className="inline-block min-w-14 text-right text-muted">{formatShare(turnout, roll.totalWeight)}</span>
        </span>
      </div>
      <Track
        percent={percent}
        mark={quorum > 0n ? percentOf(quorum, roll.totalWeight) : undefined}
        dim={turnout < quorum}
      />
      <p className="text-muted wrap-anywhere">
        {quorum > 0n ? `The line marks the quorum of ${show(quorum)}.` : `There ${isClosed ? "was" : "is"} no quorum.`}
        {abstained > 0n && ` Abstentions make up ${show(abstained)} of the turnout.`}
      </p>
    </section>
  );
}
