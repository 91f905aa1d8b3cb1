"use client";

import { asText } from "@guildhall/sdk";
import { type Agreement, type AgreementTimeline, dealKind, isInvitation } from "@guildhall/sdk/escrow";
import type { UseQueryResult } from "@tanstack/react-query";
import { useSearchParams } from "next/navigation";
import { useEffect, useState } from "react";
import { Loaded } from "@/chain/Loaded";
import { queryClient, readEarly } from "@/start/start";
import { Badge } from "@/ui/Notice";
import { Card, Columns, PageHeader } from "@/ui/Page";
import { Skeleton } from "@/ui/Skeleton";
import { useViewer } from "@/wallet/viewer";
import { TitleIn } from "./AgreementTitle";
import { Cautions } from "./Cautions";
import { Details, People } from "./Details";
import { JurorsPaper, JuryVotes } from "./JuryVotes";
import { Keepsakes } from "./Keepsakes";
import { Milestones } from "./Milestones";
import { Overview } from "./Overview";
import { Progress } from "./Progress";
import { t } from "./page.words";
import { AGREEMENT_PAGE, AGREEMENTS_PATH } from "./paths";
import { ShareAgreement } from "./privacy/ShareAgreement";
import { Unlock } from "./privacy/Unlock";
import { agreementQuery, timelineQuery, useAgreement, useTimeline } from "./queries";
import { Sides } from "./Sides";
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
  const record = timeline.data;
  const [waited, setWaited] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), WAIT_FOR_WORDS_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!record && !waited) return <Skeleton what={t("loading")} rows={8} />;

  const kind = dealKind(agreement, record);
  const invited = isInvitation(agreement, viewer, record);
  return (
    <>
      <div className="relative">
        <PageHeader
          tight
          back={backToList()}
          eyebrow={
            <>
              <span>{t(`number.${kind}`, { id: asText(`${agreement.id}`) })}</span>
              <StatusBadge agreement={agreement} record={record} />
              {invited && <Badge>{t("invitation")}</Badge>}
            </>
          }
          title={<TitleIn record={record} id={agreement.id} />}
        />
        <div className="absolute -top-1.5 right-0">
          <ShareAgreement agreement={agreement} record={record} />
        </div>
      </div>
      <Unlock record={record} />
      <Cautions agreement={agreement} unread={invited} />
      <Overview agreement={agreement} record={record} />
      <Columns
        side={
          <>
            <People agreement={agreement} />
            <Details agreement={agreement} record={record} />
            <Progress agreement={agreement} record={record} />
            <Keepsakes agreement={agreement} record={record} />
          </>
        }
      >
        <JuryVotes agreement={agreement} />
        {kind === "wager" && <Sides agreement={agreement} record={record} />}
        {record && <Milestones agreement={agreement} record={record} />}
        <Card title={t("terms")}>
          <Loaded query={timeline} what={t("loadingTerms")}>
            {(loaded) => <Terms record={loaded} />}
          </Loaded>
        </Card>
        <Card title={t("timeline")}>
          <Loaded query={timeline} what={t("loadingTimeline")}>
            {(loaded) => <Timeline agreement={agreement} events={loaded.events} complete={loaded.complete} />}
          </Loaded>
        </Card>
        <JurorsPaper agreement={agreement} />
      </Columns>
    </>
  );
}
