import type { Value } from "@guildhall/sdk";
import {
  asWeight,
  type Ballot,
  type BallotResult,
  ballotStageAt,
  explainProposal,
  hearingIn,
  sortByVotes,
  wholeOfShares,
} from "@guildhall/sdk/ballots";
import { lazy, Suspense } from "react";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Card } from "@/ui/Page";
import { Skeleton } from "@/ui/Skeleton";
import { Words } from "@/ui/Words";
import { Bars } from "@/voting/Bars";
import { percentOf } from "@/voting/Track";
import { useResult } from "../queries";
import { Rounds, WinnerBadge } from "./Rounds";
import { t } from "./words";

const VoteScale = lazy(() => import("@/features/jury").then((module) => ({ default: module.VoteScale })));

interface Props {
  ballot: Ballot;
  proposals: Value[];
}

export function ResultCard({ ballot, proposals }: Props) {
  const result = useResult(ballot);
  const isClosed = ballotStageAt(ballot, useNow()) === "Closed";
  const hearing = hearingIn(ballot);
  return (
    <Card title={t(isClosed ? "result" : "soFar")}>
      {hearing ? (
        <Suspense fallback={<Skeleton what={t("what")} rows={3} />}>
          <VoteScale hearing={hearing} />
        </Suspense>
      ) : ballot.outcome === "Runoff" ? (
        <Loaded query={result} what={t("what")} rows={proposals.length}>
          {(found) => found && <Rounds result={found} proposals={proposals} scale={ballot.roll} />}
        </Loaded>
      ) : (
        <Tallies ballot={ballot} proposals={proposals} winners={ballot.winners} isClosed={isClosed} />
      )}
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
      label: proposals[number - 1],
      weight: tallies[number - 1] ?? 0n,
      badge: <WinnerBadge number={number} winners={winners} />,
      note: effect && <Words of={effect} />,
      dim: isClosed && !winners.includes(number),
    };
  });
  const notes = {
    Single: threshold && t(isClosed ? "decided" : "decides", { weight: asWeight(threshold.weight, roll) }),
    Approval: t("approvals"),
    Ranked: t(isClosed ? "firstOnly" : "firstSoFar"),
  };
  return (
    <>
      <Bars
        label={t("votes")}
        bars={bars}
        scale={roll}
        whole={wholeOfShares(ballot)}
        mark={threshold && percentOf(threshold.weight, roll.totalWeight)}
      />
      <p className="text-sm text-muted empty:hidden">{notes[rules.method]}</p>
    </>
  );
}
