"use client";

import { asAmount, asText } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementTimeline,
  cautionMessages,
  deadlineToCalendar,
  describeAgreement,
  isInvitation,
} from "@guildhall/sdk/escrow";
import type { UseQueryResult } from "@tanstack/react-query";
import { CalendarPlus, Printer } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useEffect, useState } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { queryClient, readEarly } from "@/start/start";
import { download } from "@/storage/download";
import { Amount } from "@/ui/Amount";
import { Button } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { Badge, Notice } from "@/ui/Notice";
import { Card, Columns, PageHeader, Standing } from "@/ui/Page";
import { Skeleton } from "@/ui/Skeleton";
import { Paragraphs } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { plain } from "@/words/plain";
import { Actions } from "./Actions";
import { TitleIn } from "./AgreementTitle";
import { Details, People } from "./Details";
import { Milestones } from "./Milestones";
import { Progress } from "./Progress";
import { t } from "./page.words";
import { AGREEMENT_PAGE, AGREEMENTS_PATH } from "./paths";
import { ShareAgreement } from "./privacy/ShareAgreement";
import { Unlock } from "./privacy/Unlock";
import { agreementQuery, timelineQuery, useAgreement, useTimeline } from "./queries";
import { StatusBadge } from "./StatusBadge";
import { Terms, Timeline } from "./Timeline";

const backToList = () => ({ href: AGREEMENTS_PATH, label: t("back") });

readEarly(AGREEMENT_PAGE, async ({ hall }, search) => {
  void queryClient.prefetchQuery(agreementQuery(hall, search.get("id")));
  void queryClient.prefetchQuery(timelineQuery(hall, search.get("id")));
});

export function AgreementPage() {
  const id = useSearchParams().get("id");
  const agreement = useAgreement(id);
  const timeline = useTimeline(id);
  return (
    <>
      {!agreement.data && agreement.errorUpdateCount > 0 && <PageHeader back={backToList()} title={t("agreement")} />}
      <Loaded query={agreement} what={t("loading")} rows={8}>
        {(found) => <AgreementView key={found.id} agreement={found} timeline={timeline} />}
      </Loaded>
    </>
  );
}

/** The words mostly arrive with the state. Waiting this long for them spares the page a jump. */
const WAIT_FOR_WORDS_MS = 300;

function AgreementView({ agreement, timeline }: { agreement: Agreement; timeline: UseQueryResult<AgreementTimeline> }) {
  const viewer = useViewer();
  const now = useNow();
  const record = timeline.data;
  const [waited, setWaited] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), WAIT_FOR_WORDS_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!record && !waited) return <Skeleton what={t("loading")} rows={8} />;

  const { stands, ifNobodyActs } = describeAgreement(agreement, now, record).messages;
  const invited = isInvitation(agreement, viewer, record);
  const cautions = cautionMessages(agreement, viewer);
  return (
    <>
      <PageHeader
        back={backToList()}
        eyebrow={
          <>
            <span>{t("number", { id: asText(`${agreement.id}`) })}</span>
            <StatusBadge agreement={agreement} record={record} />
            {invited && <Badge>{t("invitation")}</Badge>}
          </>
        }
        title={<TitleIn record={record} id={agreement.id} />}
        actions={<Keepsakes agreement={agreement} record={record} />}
      />
      <Unlock record={record} />
      {cautions.length > 0 && (
        <div className="mb-6 print:hidden">
          <Notice tone="warn" title={t("cautions")}>
            <Paragraphs of={cautions} />
            <HelpLink topic="escrow">{t("cautionsHelp")}</HelpLink>
          </Notice>
        </div>
      )}
      <Standing
        stands={
          <>
            {agreement.pot > 0n && (
              <p className="wrap-anywhere">
                <span className="block text-sm text-muted">{t("pot")}</span>{" "}
                <span className="text-3xl font-semibold tracking-tight">
                  <Amount value={asAmount(agreement.pot, agreement.asset)} />
                </span>
              </p>
            )}
            <Paragraphs of={stands} />
          </>
        }
        ifNobodyActs={
          <>
            <Paragraphs of={ifNobodyActs} />
            {agreement.status !== "Closed" && <HelpLink topic="deadline">{t("deadlineHelp")}</HelpLink>}
          </>
        }
        canDo={<Actions key={viewer} agreement={agreement} record={record} />}
      />
      <Columns
        side={
          <>
            <People agreement={agreement} />
            <Details agreement={agreement} record={record} />
          </>
        }
      >
        <Progress agreement={agreement} record={record} />
        <Card title={t("terms")}>
          <Loaded query={timeline} what={t("loadingTerms")}>
            {(loaded) => <Terms record={loaded} />}
          </Loaded>
        </Card>
        {record && <Milestones agreement={agreement} record={record} />}
        <Card title={t("timeline")}>
          <Loaded query={timeline} what={t("loadingTimeline")}>
            {(loaded) => <Timeline agreement={agreement} events={loaded.events} complete={loaded.complete} />}
          </Loaded>
        </Card>
      </Columns>
    </>
  );
}

function Keepsakes({ agreement, record }: { agreement: Agreement; record: AgreementTimeline | undefined }) {
  const title = record?.privacy?.locked ? undefined : record?.original?.title;
  const hall = useHall();
  const now = useNow();
  const saveDeadline = () => {
    const calendar = deadlineToCalendar(hall, { agreement, title, url: location.href, now, spell: plain });
    download(`agreement-${agreement.id}.ics`, "text/calendar", calendar);
  };
  return (
    <>
      <ShareAgreement agreement={agreement} record={record} />
      {agreement.deadline !== undefined && agreement.status !== "Closed" && (
        <Button variant="secondary" small onClick={saveDeadline}>
          <CalendarPlus aria-hidden className="size-4" />
          {t("saveDeadline")}
        </Button>
      )}
      <Button variant="secondary" small onClick={() => print()}>
        <Printer aria-hidden className="size-4" />
        {t("print")}
      </Button>
    </>
  );
}
