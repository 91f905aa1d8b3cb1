"use client";

import {
  describeMeeting,
  hasClosed,
  meetingRuleMessages,
  meetingStatusAt,
  secrecyLimits,
  timeMessages,
} from "@guildhall/sdk/meetings";
import { lazy, Suspense } from "react";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { queryClient, readEarly } from "@/start/start";
import { Account } from "@/ui/Account";
import { ButtonLink } from "@/ui/Button";
import { CopyLink } from "@/ui/CopyButton";
import { Card, Columns, Facts, PageHeader, Standing } from "@/ui/Page";
import { UserText, UserWords } from "@/ui/UserText";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { MeetingBadge, NextTime, numberLabel, SecretBadge } from "./labels";
import { Attendance } from "./members/Attendance";
import { t } from "./page.words";
import { PaperCard } from "./paper/PaperCard";
import { Principals, YourProxy } from "./paper/Proxies";
import { MEETINGS_PATH, minutesPath } from "./paths";
import { QuestionList } from "./QuestionList";
import { agendaQuery, meetingQuery, useMember } from "./queries";
import { minutesQuery } from "./results/minutesQuery";
import { Results } from "./results/Results";
import { Turnout } from "./Turnout";
import { type Held, WithMeeting } from "./WithMeeting";

// Most who open a meeting are not its chair.
const ChairActions = lazy(() => import("./ChairActions").then((module) => ({ default: module.ChairActions })));
const TellersCard = lazy(async () => ({ default: (await import("./tellers/TellersCard")).TellersCard }));
const LinksCard = lazy(() => import("./links/LinksCard").then((module) => ({ default: module.LinksCard })));

readEarly("/meeting/", async ({ hall }, search) => {
  const meeting = await queryClient.fetchQuery(meetingQuery(hall, search.get("id")));
  const agenda = await queryClient.fetchQuery(agendaQuery(hall, meeting));
  if (hasClosed(meeting) && !agenda.secret) void queryClient.prefetchQuery(minutesQuery(hall, meeting));
});

export function MeetingPage() {
  return <WithMeeting>{(held) => <MeetingRecord {...held} />}</WithMeeting>;
}

function YourPlace({ meeting }: Held) {
  const viewer = useViewer();
  const member = useMember(meeting);
  const status = meetingStatusAt(meeting, useNow());
  if (!meeting.frozen || status === "Cancelled") return viewer !== meeting.chair && <p>{t("read")}</p>;
  if (!viewer) return <p>{t(status === "Open" || status === "Draft" ? "connect" : "read")}</p>;
  const unvoted = status === "Draft" ? "willVote" : status === "Open" ? "canVote" : "didNotVote";
  return (
    <Loaded query={member} what={t("place")} rows={1}>
      {(found) =>
        found ? <p>{t(found.way ? "voted" : unvoted)}</p> : viewer !== meeting.chair && <p>{t("notAMember")}</p>
      }
    </Loaded>
  );
}

function MeetingRecord(held: Held) {
  const { meeting, agenda } = held;
  const viewer = useViewer();
  const now = useNow();
  const status = meetingStatusAt(meeting, now);
  const standing = describeMeeting(meeting, now, agenda).messages;
  const isOver = hasClosed(meeting);
  const member = useMember(meeting).data;
  const hasPaper = status === "Open" && (!viewer || (member !== null && !member?.way));
  const rules = [
    ...(isOver ? [] : timeMessages(meeting.rules)),
    ...meetingRuleMessages(meeting, agenda.quorum),
    ...secrecyLimits(agenda),
  ];
  const tellers = agenda.secret && status !== "Cancelled" && (
    <Suspense>
      <TellersCard {...held} />
    </Suspense>
  );
  // They come first at the two times when everything else waits for them.
  const tellersLead = !meeting.frozen || status === "Closed";
  const about = agenda.text && (
    <Card id="about" title={t("about")}>
      <UserText text={agenda.text} />
    </Card>
  );
  return (
    <>
      <PageHeader
        back={{ href: MEETINGS_PATH, label: t("back") }}
        eyebrow={
          <>
            <MeetingBadge meeting={meeting} />
            <SecretBadge agenda={agenda} />
            {numberLabel(meeting)}
            <NextTime meeting={meeting} />
          </>
        }
        title={<UserWords text={agenda.title} />}
        actions={<CopyLink />}
        tight
      />
      <div className="mb-6 space-y-6 empty:hidden">
        {isOver && <Results {...held} />}
        {tellersLead && tellers}
        <Suspense>{viewer === meeting.chair && <LinksCard {...held} />}</Suspense>
        <PaperCard {...held} />
        <Principals {...held} />
      </div>
      <Standing
        stands={
          <>
            <p>
              <Words of={standing.now} />
            </p>
            {(isOver || status === "Open") && <Turnout {...held} />}
          </>
        }
        ifNobodyActs={
          <p>
            <Words of={standing.ifNobodyActs} />
          </p>
        }
        canDo={
          <>
            <YourPlace {...held} />
            <YourProxy {...held} />
            <Suspense>{viewer === meeting.chair && <ChairActions {...held} />}</Suspense>
            {isOver && (
              <ButtonLink variant="secondary" href={minutesPath(meeting.id)}>
                {t("minutes")}
              </ButtonLink>
            )}
          </>
        }
      />
      <Columns
        side={
          <Card title={t("rules")}>
            <Facts rows={[[t("chair"), <Account key="chair" address={meeting.chair} />]]} />
            <ul className="list-disc space-y-2 border-t border-rule pt-3 pl-4 text-sm marker:text-edge">
              {rules.map((rule) => (
                <li key={rule.id}>
                  <Words of={rule} />
                </li>
              ))}
            </ul>
          </Card>
        }
      >
        {about}
        {!tellersLead && tellers}
        <Attendance {...held} />
        {!isOver && !hasPaper && (
          <Card title={t("questions")}>
            <QuestionList agenda={agenda} />
          </Card>
        )}
      </Columns>
      {/* In a phone's header this would push the paper off the first screen. */}
      <div className="mt-6 sm:hidden print:hidden">
        <CopyLink />
      </div>
    </>
  );
}
