"use client";

import {
  type Ballot,
  type BallotText,
  ballotWarnings,
  describeBallot,
  describeResult,
  describeRules,
} from "@guildhall/sdk/ballots";
import { useSearchParams } from "next/navigation";
import { lazy, Suspense } from "react";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { queryClient, readEarly } from "@/start/start";
import { Account } from "@/ui/Account";
import { CopyLink } from "@/ui/CopyButton";
import { Notice } from "@/ui/Notice";
import { Card, Columns, Facts, PageHeader, Standing } from "@/ui/Page";
import { Sentence } from "@/ui/Sentence";
import { Skeleton } from "@/ui/Skeleton";
import { Missing, UserText } from "@/ui/UserText";
import { BallotBadge, METHOD_NAMES } from "./BallotTitle";
import { ChairActions } from "./ChairActions";
import { CopyToDraft } from "./draft/CopyToDraft";
import { ballotQuery, resultQuery, useBallot, useResult, useWording, wordingQuery } from "./queries";
import { RollCard } from "./RollCard";
import { RecountCard } from "./results/RecountCard";
import { ResultCard } from "./results/ResultCard";
import { useVoter } from "./vote/useVoter";
import { VoteCard } from "./vote/VoteCard";
import { VoterStatus } from "./vote/VoterStatus";

const JuryCase = lazy(() => import("@/features/escrow/JuryCase").then((module) => ({ default: module.JuryCase })));

const BACK = { href: "/ballots/", label: "Ballots" };
const BACKGROUND = "background";

readEarly("/ballot/", async ({ hall }, search) => {
  const ballot = await queryClient.fetchQuery(ballotQuery(hall, search.get("id")));
  void queryClient.prefetchQuery(wordingQuery(hall, ballot));
  if (ballot.status === "Closed") void queryClient.prefetchQuery(resultQuery(hall, ballot));
});

export function BallotPage() {
  const ballot = useBallot(useSearchParams().get("id"));
  return (
    <>
      {!ballot.data && ballot.errorUpdateCount > 0 && <PageHeader back={BACK} title="Ballot" />}
      <Loaded query={ballot} what="this ballot" rows={8}>
        {(found) => <WithWording key={found.id} ballot={found} />}
      </Loaded>
    </>
  );
}

function WithWording({ ballot }: { ballot: Ballot }) {
  // Asked for now, so that they do not wait a round trip for the wording.
  useVoter(ballot);
  useResult(ballot);
  return (
    <Loaded query={useWording(ballot)} what="this ballot" rows={8}>
      {(wording) => <BallotRecord ballot={ballot} wording={wording} />}
    </Loaded>
  );
}

function BallotRecord({ ballot, wording }: { ballot: Ballot; wording: BallotText }) {
  const { title, description, proposals, missing } = wording;
  const now = useNow();
  const standing = describeBallot(ballot, now);
  const result = useResult(ballot).data;
  const isJury = ballot.threshold?.chair === "jury";
  const hasOpened = ballot.status === "Open" || ballot.status === "Closed";
  const actions = (
    <>
      {!isJury && !missing && ballot.status !== "Draft" && <CopyToDraft ballot={ballot} wording={wording} />}
      <CopyLink />
    </>
  );
  const toBackground = (isJury || description.text) && (
    <a href={`#${BACKGROUND}`} className="link text-sm">
      {isJury ? "Read the case first" : "Read about it first"}
    </a>
  );
  return (
    <>
      <PageHeader
        back={BACK}
        eyebrow={
          <>
            <BallotBadge ballot={ballot} />
            Ballot {`${ballot.id}`} · {isJury ? "Jury verdict" : METHOD_NAMES[ballot.rules.method]}
          </>
        }
        title={<bdi>{title}</bdi>}
        actions={actions}
        tight
      />
      <div className="mb-6 space-y-3 empty:hidden">
        {ballotWarnings(ballot).map((warning) => (
          <Notice key={warning} tone="warn">
            {warning}
          </Notice>
        ))}
        {missing && (
          <Notice tone="warn">
            <Missing what="The wording is" />. Proposals are shown by their numbers.
          </Notice>
        )}
      </div>
      <VoteCard ballot={ballot} proposals={proposals} preface={toBackground} />
      <Standing
        stands={
          <>
            {result && (
              <p className="text-xl font-semibold wrap-anywhere">{describeResult(ballot, proposals, result)}</p>
            )}
            <p>{standing.now}</p>
          </>
        }
        ifNobodyActs={
          <p>
            <Sentence text={standing.ifNobodyActs} />
          </p>
        }
        canDo={
          <>
            <VoterStatus ballot={ballot} proposals={proposals} />
            <ChairActions ballot={ballot} title={title} />
          </>
        }
      />
      {/* On a phone these would push the paper off the first screen. */}
      <div className="mb-6 flex flex-wrap gap-2 sm:hidden print:hidden">{actions}</div>
      <Columns
        side={
          <>
            <Card title="Rules">
              <Facts rows={[[isJury ? "Jury" : "Chair", <Account key="chair" address={ballot.chair} />]]} />
              <ul className="list-disc space-y-2 border-t border-rule pt-3 pl-4 text-sm marker:text-edge">
                {describeRules(ballot, now).map((rule) => (
                  <li key={rule}>
                    <Sentence text={rule} />
                  </li>
                ))}
              </ul>
            </Card>
            <RollCard ballot={ballot} />
          </>
        }
      >
        {description.text && (
          <Card id={BACKGROUND} title="About this ballot">
            {description.newerVersion && <Notice>A newer Guildhall wrote this, so it is shown as it is stored.</Notice>}
            <UserText text={description.text} />
          </Card>
        )}
        {ballot.threshold?.chair === "jury" && (
          <Suspense fallback={<Skeleton what="the case" rows={6} />}>
            <div id={BACKGROUND} className="space-y-6">
              <JuryCase agreementId={ballot.threshold.agreementId} />
            </div>
          </Suspense>
        )}
        {hasOpened ? (
          <ResultCard ballot={ballot} proposals={proposals} />
        ) : (
          <Card title="Proposals">
            <ol className="list-decimal space-y-2 pl-7 wrap-anywhere marker:text-muted">
              {[...proposals.entries()].map(([place, proposal]) => (
                <li key={place}>
                  <bdi>{proposal}</bdi>
                </li>
              ))}
            </ol>
          </Card>
        )}
        {hasOpened && <RecountCard ballot={ballot} wording={wording} />}
      </Columns>
    </>
  );
}
