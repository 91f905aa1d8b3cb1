"use client";

import { asAccount } from "@guildhall/sdk";
import { findMeetings, getMeetings, type Meeting, type MeetingStatus } from "@guildhall/sdk/meetings";
import { useState } from "react";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { ButtonLink } from "@/ui/Button";
import { Filter, Paged, Row, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { MeetingBadge, NextTime, numberLabel, SecretBadge, statusLabel } from "./labels";
import { t } from "./list.words";
import { MeetingTitle } from "./MeetingTitle";
import { meetingPath, NEW_VOTE_PATH } from "./paths";
import { useAgenda } from "./queries";

const STATUSES = [undefined, "Open", "Draft", "Closed", "Counted", "Cancelled"] as const;

export function MeetingList() {
  const viewer = useViewer();
  const [status, setStatus] = useState<MeetingStatus>();
  const [mine, setMine] = useState(false);
  const chair = mine ? viewer : undefined;
  const ids = useChainQuery(["meeting ids", chair, status], (hall) => findMeetings(hall, { chair, status }));

  const statuses = STATUSES.map((each) => [each, each ? statusLabel(each) : t("all")] as const);
  const chairs = [false, true].map((each) => [each, t(each ? "mine" : "anyChair")] as const);
  const empty = chair || status ? <Empty title={t("noMatch")} /> : <Empty title={t("none")}>{t("needs")}</Empty>;
  return (
    <>
      <PageHeader
        title={t("title")}
        lead={t("lead")}
        actions={<ButtonLink href={NEW_VOTE_PATH}>{t("new")}</ButtonLink>}
      />
      <div className="mb-4 flex flex-wrap justify-between gap-3">
        <Filter label={t("status")} options={statuses} value={status} onChange={setStatus} />
        {viewer && <Filter label={t("chair")} options={chairs} value={mine} onChange={setMine} />}
      </div>
      <Loaded query={ids} what={t("what")} rows={5}>
        {(found) =>
          found.length > 0 ? (
            <Paged key={`${chair}:${status}`} items={found}>
              {(page) => <MeetingRows ids={page} />}
            </Paged>
          ) : (
            empty
          )
        }
      </Loaded>
    </>
  );
}

function MeetingRows({ ids }: { ids: bigint[] }) {
  const meetings = useChainQuery(["meetings", ids], (hall) => getMeetings(hall, { ids }));
  return (
    <Loaded query={meetings} what={t("what")} rows={5}>
      {(page) => (
        <Rows label={t("title")}>
          {page.map((meeting) => (
            <MeetingRow key={meeting.id} meeting={meeting} />
          ))}
        </Rows>
      )}
    </Loaded>
  );
}

function MeetingRow({ meeting }: { meeting: Meeting }) {
  const { id, chair, status, voterCount, members } = meeting;
  const agenda = useAgenda(meeting).data;
  const hasOpened = status !== "Draft" && status !== "Cancelled";
  return (
    <Row
      href={meetingPath(id)}
      title={<MeetingTitle meeting={meeting} />}
      detail={
        <>
          <NextTime meeting={meeting} />
          {numberLabel(meeting)} · <Words of={t.message("chairedBy", { chair: asAccount(chair) })} />
        </>
      }
      aside={
        <>
          <span className="flex gap-2">
            <SecretBadge agenda={agenda} />
            <MeetingBadge meeting={meeting} />
          </span>
          {hasOpened && (
            <span className="text-sm text-muted">{t("voted", { voted: voterCount, size: members.size })}</span>
          )}
        </>
      }
    />
  );
}
