"use client";

import { plural } from "@guildhall/sdk";
import { type Ballot, type BallotStatus, ballotStageAt, findBallots, getBallots } from "@guildhall/sdk/ballots";
import { useState } from "react";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { AccountLabel } from "@/ui/Account";
import { ButtonLink } from "@/ui/Button";
import { Filter, Paged, Row, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { ballotPath } from "@/ui/paths";
import { Time } from "@/ui/Time";
import { useViewer } from "@/wallet/viewer";
import { BallotBadge, BallotTitle, METHOD_NAMES } from "./BallotTitle";

const STATUSES = [
  [undefined, "All"],
  ["Open", "Open"],
  ["Draft", "Draft"],
  ["Closed", "Closed"],
  ["Cancelled", "Cancelled"],
] as const;
const CHAIRS = [
  [false, "Any chair"],
  [true, "Chaired by me"],
] as const;

export function BallotList() {
  const viewer = useViewer();
  const [status, setStatus] = useState<BallotStatus>();
  const [mine, setMine] = useState(false);
  const chair = mine ? viewer : undefined;
  const ids = useChainQuery(["ballot ids", chair, status], (hall) => findBallots(hall, { chair, status }));

  return (
    <>
      <PageHeader
        title="Ballots"
        lead="Elections and motions that anyone can recount. Anyone can start one under any title, so check who chairs it."
        actions={<ButtonLink href="/ballots/new/">New ballot</ButtonLink>}
      />
      <div className="mb-4 flex flex-wrap justify-between gap-3">
        <Filter label="Status" options={STATUSES} value={status} onChange={setStatus} />
        {viewer && <Filter label="Chair" options={CHAIRS} value={mine} onChange={setMine} />}
      </div>
      <Loaded query={ids} what="the ballots" rows={5}>
        {(found) =>
          found.length > 0 ? (
            <Paged key={`${chair}:${status}`} items={found}>
              {(page) => <BallotRows ids={page} />}
            </Paged>
          ) : (
            <Empty title={chair || status ? "No ballot matches" : "There are no ballots yet"}>
              <p>A ballot needs a title, two or more proposals, and the addresses of its voters.</p>
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}

function BallotRows({ ids }: { ids: bigint[] }) {
  const ballots = useChainQuery(["ballots", ids], (hall) => getBallots(hall, { ids }));
  return (
    <Loaded query={ballots} what="the ballots" rows={5}>
      {(page) => (
        <Rows label="Ballots">
          {page.map((ballot) => (
            <BallotRow key={ballot.id} ballot={ballot} />
          ))}
        </Rows>
      )}
    </Loaded>
  );
}

function BallotRow({ ballot }: { ballot: Ballot }) {
  const { id, rules, roll, threshold, voteCount } = ballot;
  const status = ballotStageAt(ballot, useNow());
  return (
    <Row
      href={ballotPath(id)}
      title={<BallotTitle id={id} ballot={ballot} />}
      detail={
        <>
          No. {`${id}`} · {threshold?.chair === "jury" ? "Jury verdict" : METHOD_NAMES[rules.method]} · chaired by{" "}
          <AccountLabel address={ballot.chair} />
          {status === "Open" && rules.closesAt !== undefined && (
            <>
              {" "}
              · closes <Time time={rules.closesAt} show="relative" />
            </>
          )}
        </>
      }
      aside={
        <>
          <span className="text-sm text-muted">
            {status === "Open" || status === "Closed"
              ? `${voteCount.toLocaleString("en")} of ${roll.size.toLocaleString("en")} voted`
              : plural(roll.size, "voter")}
          </span>
          <BallotBadge ballot={ballot} />
        </>
      }
    />
  );
}
