import { type Ballot, type BallotResult, explainProposal, formatWeight, isWeighted } from "@guildhall/sdk";
import { Loaded } from "@/ui/Loaded";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Sentence } from "@/ui/Sentence";
import { useResult } from "../queries";
import { Bars, percentOf, Track } from "./Bars";
import { Rounds, WinnerBadge } from "./Rounds";

interface Props {
  ballot: Ballot;
  proposals: string[];
}

export function ResultCard({ ballot, proposals }: Props) {
  const result = useResult(ballot);
  const isClosed = ballot.status === "Closed";
  return (
    <Card title={isClosed ? "Result" : "Votes so far"}>
      {ballot.outcome === "Runoff" ? (
        <Loaded query={result} what="the result" rows={proposals.length}>
          {(found) => found && <Rounds result={found} proposals={proposals} scale={ballot.roll} />}
        </Loaded>
      ) : (
        <Tallies ballot={ballot} proposals={proposals} winners={ballot.winners} />
      )}
      <Turnout ballot={ballot} />
    </Card>
  );
}

function Tallies({ ballot, proposals, winners }: Props & Pick<BallotResult, "winners">) {
  const { rules, roll, threshold, status } = ballot;
  const bars = ballot.tallies.map((weight, place) => {
    const [number, effect] = [place + 1, explainProposal(ballot, place + 1)];
    return {
      number,
      label: proposals[place] ?? "",
      weight,
      badge: <WinnerBadge number={number} winners={winners} />,
      note: effect && <Sentence text={effect} />,
      dim: status === "Closed" && !winners.includes(number),
    };
  });
  const notes = {
    Single: threshold && `The line marks the ${formatWeight(threshold.weight, roll)} votes that decide it.`,
    Approval: "A voter can approve several proposals, so the shares can add up to more than 100%.",
    Ranked: `These are first preferences only.${status === "Open" ? " The runoff is counted once the voting closes." : ""}`,
  };
  return (
    <>
      <Bars
        label="Votes"
        bars={bars}
        scale={roll}
        whole={threshold ? roll.totalWeight : ballot.turnout - ballot.abstained}
        mark={threshold && percentOf(threshold.weight, roll.totalWeight)}
      />
      <p className="text-sm text-muted empty:hidden">{notes[rules.method]}</p>
    </>
  );
}

function Turnout({ ballot }: { ballot: Ballot }) {
  const { roll, turnout, abstained } = ballot;
  const { quorum } = ballot.rules;
  const show = (weight: bigint) => formatWeight(weight, roll);
  const percent = percentOf(turnout, roll.totalWeight);
  const short = ballot.status === "Open" ? `${show(quorum - turnout)} more needed` : "Quorum missed";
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
          <span className="inline-block w-12 text-right text-muted">{percent}%</span>
        </span>
      </div>
      <Track
        percent={percent}
        mark={quorum > 0n ? percentOf(quorum, roll.totalWeight) : undefined}
        dim={turnout < quorum}
      />
      <p className="text-muted wrap-anywhere">
        {quorum > 0n ? `The line marks the quorum of ${show(quorum)}.` : "There is no quorum."}
        {abstained > 0n && ` Abstentions make up ${show(abstained)} of the turnout.`}
      </p>
    </section>
  );
}
