import { asTime, explainError, parseId } from "@guildhall/sdk";
import {
  getAgenda,
  getMeeting,
  getMember,
  hasClosed,
  type LinkKey,
  type Member,
  meetingStatusAt,
} from "@guildhall/sdk/meetings";
import { type ReactNode, useState } from "react";
import { useHead, useNow } from "@/chain/head";
import { useChainQuery, useFixedQuery } from "@/chain/queries";
import { BASE_PATH } from "@/chain/site";
import { Notice } from "@/ui/Notice";
import { Skeleton } from "@/ui/Skeleton";
import { UserWords } from "@/ui/UserText";
import { Sentences, Words } from "@/ui/Words";
import { useLink } from "../links/useLink";
import { meetingPath } from "../paths";
import type { Held } from "../WithMeeting";
import { LinkPaper } from "./LinkPaper";
import { OwnVote, Standing } from "./OwnVote";
import { ProxyFold } from "./ProxyFold";
import { Trouble } from "./Trouble";
import { t } from "./words";

const Heading = ({ children }: { children: ReactNode }) => (
  <h1 className="overflow-y-clip text-xl leading-snug font-semibold tracking-tight wrap-anywhere sm:text-3xl">
    {children}
  </h1>
);

/** What a voting link opens. Opening it only reads, so a mail scanner that follows the link changes nothing. */
export function VotePage() {
  const { key, error } = useLink("member");
  if (key) return <Loading link={key} />;
  return (
    <>
      <Heading>{t("damaged")}</Heading>
      <p>
        <Sentences of={explainError(error).messages} />
      </p>
    </>
  );
}

function Loading({ link }: { link: LinkKey }) {
  const id = new URLSearchParams(location.search).get("id");
  const head = useHead();
  const meeting = useChainQuery(["meeting", id], async (hall) => getMeeting(hall, { id: parseId(id) }));
  const found = meeting.data;
  const agenda = useFixedQuery(["agenda", id, found?.seal], found && ((hall) => getAgenda(hall, { meeting: found })));
  const member = useChainQuery(
    ["link's member", id, found?.frozen],
    found &&
      (async (hall) => (found.frozen && (await getMember(hall, { meeting: found, account: link.address }))) || null),
  );
  if (head.data && found && agenda.data && member.data !== undefined) {
    return <Meeting meeting={found} agenda={agenda.data} link={link} member={member.data} />;
  }
  const failed = [head, meeting, agenda, member].find(({ data, errorUpdateCount }) => !data && errorUpdateCount > 0);
  return failed ? (
    <>
      <Heading>{t("notLoaded")}</Heading>
      <Trouble error={failed.error} onRetry={failed.refetch} />
    </>
  ) : (
    <Skeleton what={t("what")} rows={8} />
  );
}

function Meeting({ link, member, ...held }: Held & { link: LinkKey; member: Member | null }) {
  const { meeting, agenda } = held;
  const status = meetingStatusAt(meeting, useNow());
  const { opensAt, closesAt } = meeting.rules;
  const [principal, setPrincipal] = useState<Member>();
  const [fold, setFold] = useState<boolean>();

  function body() {
    if (status === "Cancelled") return <Notice title={t("cancelled")}>{t("cancelledText")}</Notice>;
    if (!meeting.frozen) return <Notice title={t("notOpen")}>{t("keepLink")}</Notice>;
    if (!member) {
      return (
        <Notice tone="warn" title={t("notOnRoll")}>
          {t("notOnRollText")}
        </Notice>
      );
    }
    if (hasClosed({ status })) {
      return (
        <>
          <Notice title={t("closed")}>
            {!member.way && `${t("didNotVote")} `}
            <a href={BASE_PATH + meetingPath(meeting.id)} className="link">
              {t("seeResult")}
            </a>
          </Notice>
          {member.way && <Standing {...held} member={member} />}
        </>
      );
    }
    if (principal) {
      const back = () => setPrincipal(undefined);
      return <LinkPaper {...held} link={link} member={principal} way="ByProxy" onSent={back} onLeave={back} />;
    }
    const proxies = (
      <ProxyFold {...held} link={link} member={member} onVoteFor={setPrincipal} chosen={fold} onChoose={setFold} />
    );
    if (status === "Open") return <OwnVote {...held} link={link} member={member} proxies={proxies} />;
    return (
      <>
        <Notice title={t("notOpen")}>
          <Words of={t.message("opens", { time: asTime(opensAt ?? 0) })} /> {t("keepLink")}
        </Notice>
        {proxies}
      </>
    );
  }
  return (
    <>
      <header className="space-y-1">
        <Heading>
          <UserWords text={agenda.title} />
        </Heading>
        {status === "Open" && closesAt !== undefined && (
          <p className="text-sm text-muted">
            <Words of={t.message("closes", { time: asTime(closesAt) })} />
          </p>
        )}
      </header>
      {body()}
    </>
  );
}
