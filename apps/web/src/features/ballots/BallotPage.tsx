"use client";

import { asText } from "@guildhall/sdk";
import {
  type Ballot,
  type BallotText,
  ballotStageAt,
  ballotWarningMessages,
  describeBallot,
  resultMessage,
  ruleMessages,
} from "@guildhall/sdk/ballots";
import { useSearchParams } from "next/navigation";
import { lazy, Suspense } from "react";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { queryClient, readEarly } from "@/start/start";
import { Account } from "@/ui/Account";
import { CopyLink } from "@/ui/CopyButton";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { Card, Columns, Facts, PageHeader, Standing } from "@/ui/Page";
import { Skeleton } from "@/ui/Skeleton";
import { UserText } from "@/ui/UserText";
import { Words } from "@/ui/Words";
import { ChairActions } from "./ChairActions";
import { CopyToDraft } from "./draft/CopyToDraft";
import { BallotBadge, methodLabel, TimeLeft } from "./labels";
import { t } from "./page.words";
import { ballotQuery, resultQuery, textQuery, useBallot, useBallotText, useResult } from "./queries";
import { RollCard } from "./RollCard";
import { RecountCard } from "./results/RecountCard";
import { ResultCard } from "./results/ResultCard";
import { Turnout } from "./results/Turnout";
import { useVoter } from "./vote/useVoter";
import { VoteCard } from "./vote/VoteCard";
import { VoterStatus } from "./vote/VoterStatus";

const JuryCase = lazy(() => import("@/features/escrow").then((module) => ({ default: module.JuryCase })));

const back = () => ({ href: "/ballots/", label: t("back") });
const BACKGROUND = "background";

readEarly("/ballot/", async ({ hall }, search) => {
  const ballot = await queryClient.fetchQuery(ballotQuery(hall, search.get("id")));
  void queryClient.prefetchQuery(textQuery(hall, ballot));
  if (ballot.status === "Closed") void queryClient.prefetchQuery(resultQuery(hall, ballot));
});

export function BallotPage() {
  const ballot = useBallot(useSearchParams().get("id"));
  return (
    <>
      {!ballot.data && ballot.errorUpdateCount > 0 && <PageHeader back={back()} title={t("ballot")} />}
      <Loaded query={ballot} what={t("what")} rows={8}>
        {(found) => <WithText key={found.id} ballot={found} />}
      </Loaded>
    </>
  );
}

function WithText({ ballot }: { ballot: Ballot }) {
  // Asked for now, so that they do not wait a round trip for the text.
  useVoter(ballot);
  useResult(ballot);
  return (
    <Loaded query={useBallotText(ballot)} what={t("what")} rows={8}>
      {(text) => <BallotRecord ballot={ballot} text={text} />}
    </Loaded>
  );
}

function BallotRecord({ ballot, text }: { ballot: Ballot; text: BallotText }) {
  const { description, missing } = text;
  const { title, proposals } = text.messages;
  const now = useNow();
  const standing = describeBallot(ballot, now).messages;
  const result = useResult(ballot).data;
  const isJury = ballot.threshold?.chair === "jury";
  const hasOpened = ballot.status === "Open" || ballot.status === "Closed";
  const isClosed = ballot.status === "Closed";
  const actions = (
    <>
      {!isJury && !missing && ballot.status !== "Draft" && <CopyToDraft ballot={ballot} text={text} />}
      <CopyLink />
    </>
  );
  const toBackground = (isJury || description.text) && (
    <a href={`#${BACKGROUND}`} className="link text-sm">
      {t(isJury ? "readCase" : "readAbout")}
    </a>
  );
  return (
    <>
      <PageHeader
        back={back()}
        eyebrow={
          <>
            <BallotBadge ballot={ballot} />
            {t("number", { id: asText(`${ballot.id}`) })} · {methodLabel(ballot)}
            <TimeLeft ballot={ballot} />
          </>
        }
        title={<Words of={title} />}
        actions={actions}
        tight
      />
      <div className="mb-6 space-y-3 empty:hidden">
        {ballotWarningMessages(ballot).map((warning) => (
          <Notice key={warning.id} tone="warn">
            <Words of={warning} />
          </Notice>
        ))}
        {missing && <Notice tone="warn">{t("missing")}</Notice>}
      </div>
      <VoteCard ballot={ballot} proposals={proposals} preface={toBackground} />
      <Standing
        stands={
          <>
            {result && (
              <p className="text-xl font-semibold wrap-anywhere">
                <Words of={resultMessage(ballot, proposals, result)} />
              </p>
            )}
            <p>
              <Words of={standing.now} />
            </p>
            {hasOpened && <Turnout ballot={ballot} isClosed={ballotStageAt(ballot, now) === "Closed"} />}
          </>
        }
        ifNobodyActs={
          <p>
            <Words of={standing.ifNobodyActs} />
          </p>
        }
        canDo={
          <>
            <VoterStatus ballot={ballot} proposals={proposals} />
            <ChairActions ballot={ballot} title={text.title} />
          </>
        }
      />
      <Columns
        side={
          <>
            <Card title={t("rules")} action={!isJury && <HelpLink topic="ballot-chair">{t("chairHelp")}</HelpLink>}>
              <Facts rows={[[t(isJury ? "jury" : "chair"), <Account key="chair" address={ballot.chair} />]]} />
              <ul className="list-disc space-y-2 border-t border-rule pt-3 pl-4 text-sm marker:text-edge">
                {ruleMessages(ballot, now).map((rule) => (
                  <li key={rule.id}>
                    <Words of={rule} />
                  </li>
                ))}
              </ul>
            </Card>
            <RollCard ballot={ballot} />
          </>
        }
      >
        {isClosed && <ResultCard ballot={ballot} proposals={proposals} />}
        {description.text && (
          <Card id={BACKGROUND} title={t("about")}>
            {description.newerVersion && <Notice>{t("newer")}</Notice>}
            <UserText text={description.text} />
          </Card>
        )}
        {ballot.threshold?.chair === "jury" && (
          <Suspense fallback={<Skeleton what={t("theCase")} rows={6} />}>
            <div id={BACKGROUND} className="space-y-6">
              <JuryCase agreementId={ballot.threshold.agreementId} />
            </div>
          </Suspense>
        )}
        {ballot.status === "Open" && <ResultCard ballot={ballot} proposals={proposals} />}
        {!hasOpened && (
          <Card title={t("options")}>
            <ol className="list-decimal space-y-2 pl-7 wrap-anywhere marker:text-muted">
              {[...proposals.entries()].map(([place, proposal]) => (
                <li key={place}>
                  <Words of={proposal} />
                </li>
              ))}
            </ol>
          </Card>
        )}
        {hasOpened && <RecountCard ballot={ballot} text={text} />}
      </Columns>
      {/* In a phone's header these would push the paper off the first screen. */}
      <div className="mt-6 flex flex-wrap gap-2 sm:hidden print:hidden">{actions}</div>
    </>
  );
}
