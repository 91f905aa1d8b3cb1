"use client";

import { formatAmount } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementTimeline,
  agreementCautions,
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
import { Button } from "@/ui/Button";
import { CopyLink } from "@/ui/CopyButton";
import { Badge, Notice } from "@/ui/Notice";
import { Card, Columns, PageHeader, Standing } from "@/ui/Page";
import { Sentences } from "@/ui/Sentence";
import { Skeleton } from "@/ui/Skeleton";
import { useViewer } from "@/wallet/viewer";
import { Actions } from "./Actions";
import { TitleIn } from "./AgreementTitle";
import { Details, People } from "./Details";
import { Milestones } from "./Milestones";
import { Progress } from "./Progress";
import { agreementQuery, timelineQuery, useAgreement, useTimeline } from "./queries";
import { StatusBadge } from "./StatusBadge";
import { Terms, Timeline } from "./Timeline";

const BACK = { href: "/agreements/", label: "Escrow" };

readEarly("/agreement/", async ({ hall }, search) => {
  void queryClient.prefetchQuery(agreementQuery(hall, search.get("id")));
  void queryClient.prefetchQuery(timelineQuery(hall, search.get("id")));
});

export function AgreementPage() {
  const id = useSearchParams().get("id");
  const agreement = useAgreement(id);
  const timeline = useTimeline(id);
  return (
    <>
      {!agreement.data && agreement.errorUpdateCount > 0 && <PageHeader back={BACK} title="Agreement" />}
      <Loaded query={agreement} what="this agreement" rows={8}>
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
  if (!record && !waited) return <Skeleton what="this agreement" rows={8} />;

  const { stands, ifNobodyActs } = describeAgreement(agreement, now, record);
  const invited = isInvitation(agreement, viewer, record);
  const cautions = agreementCautions(agreement, viewer);
  return (
    <>
      <PageHeader
        back={BACK}
        eyebrow={
          <>
            <span>Agreement no. {`${agreement.id}`}</span>
            <StatusBadge agreement={agreement} record={record} />
            {invited && <Badge>Invitation</Badge>}
          </>
        }
        title={<TitleIn record={record} id={agreement.id} />}
        actions={<Keepsakes agreement={agreement} title={record?.original?.title} />}
      />
      {cautions.length > 0 && (
        <div className="mb-6 print:hidden">
          <Notice tone="warn" title="Before you rely on this agreement">
            <Sentences texts={cautions} />
          </Notice>
        </div>
      )}
      <Standing
        stands={
          <>
            {agreement.pot > 0n && (
              <p className="wrap-anywhere">
                <span className="block text-sm text-muted">In the pot</span>{" "}
                <span className="text-3xl font-semibold tracking-tight">
                  {formatAmount(agreement.pot, agreement.asset)}
                </span>
              </p>
            )}
            <Sentences texts={stands} />
          </>
        }
        ifNobodyActs={<Sentences texts={ifNobodyActs} />}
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
        <Card title="Terms">
          <Loaded query={timeline} what="the terms">
            {(loaded) => <Terms record={loaded} />}
          </Loaded>
        </Card>
        {record && <Milestones agreement={agreement} record={record} />}
        <Card title="Timeline">
          <Loaded query={timeline} what="the timeline">
            {(loaded) => <Timeline agreement={agreement} events={loaded.events} complete={loaded.complete} />}
          </Loaded>
        </Card>
      </Columns>
    </>
  );
}

function Keepsakes({ agreement, title }: { agreement: Agreement; title: string | undefined }) {
  const hall = useHall();
  const now = useNow();
  const saveDeadline = () => {
    const calendar = deadlineToCalendar(hall, agreement, { title, url: location.href, now });
    download(`agreement-${agreement.id}.ics`, "text/calendar", calendar);
  };
  return (
    <>
      <CopyLink />
      {agreement.deadline !== undefined && agreement.status !== "Closed" && (
        <Button variant="secondary" small onClick={saveDeadline}>
          <CalendarPlus aria-hidden className="size-4" />
          Save deadline
        </Button>
      )}
      <Button variant="secondary" small onClick={() => print()}>
        <Printer aria-hidden className="size-4" />
        Print
      </Button>
    </>
  );
}
