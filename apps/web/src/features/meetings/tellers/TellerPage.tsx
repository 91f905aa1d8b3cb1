"use client";

import { explainError, parseId, sameAddress } from "@guildhall/sdk";
import { hasClosed, linkWallet, type TellerStep } from "@guildhall/sdk/meetings";
import { useSearchParams } from "next/navigation";
import { type ReactNode, use, useEffect, useState } from "react";
import { useAccount, useConfig } from "wagmi";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { Button } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { Card, PageHeader } from "@/ui/Page";
import { ReaderContext, WithinControl } from "@/ui/reader";
import { Skeleton } from "@/ui/Skeleton";
import { UserWords } from "@/ui/UserText";
import { connectedWallet } from "@/wallet/connectedWallet";
import { useConnectDialog } from "@/wallet/viewer";
import { useLink } from "../links/useLink";
import { meetingPath } from "../paths";
import { useKeyMaking } from "../secret/queries";
import { type Held, WithMeeting } from "../WithMeeting";
import { CountDesk } from "./CountDesk";
import { useKept } from "./duty";
import { type DeskProps, KeyDesk, KeyMade } from "./KeyDesk";
import { TellerList } from "./TellerList";
import { type Teller, useServing } from "./useServing";
import { WithTellers } from "./WithTellers";
import { t } from "./words";

/** A link that names no meeting is refused by `WithMeeting`. */
function idIn(search: URLSearchParams): bigint | undefined {
  try {
    return parseId(search.get("id"));
  } catch {
    return undefined;
  }
}

export function TellerPage() {
  const hall = useHall();
  const wagmi = useConfig();
  const { address, isConnected, isReconnecting } = useAccount();
  const { key, error } = useLink("teller");
  const meeting = idIn(useSearchParams());

  function page() {
    if (error) return <Frame isLink>{() => <Failure title={t("badLink")} error={error} />}</Frame>;
    if (meeting !== undefined && key) {
      const getWallet = async () => linkWallet(hall, { key, meeting, role: "teller" });
      return <AsTeller key={meeting} meeting={meeting} account={key.address} isLink getWallet={getWallet} />;
    }
    if (isReconnecting) return <Skeleton what={t("what")} rows={8} />;
    if (meeting === undefined || !isConnected || !address) return <Frame isLink={false}>{() => <Connect />}</Frame>;
    const getWallet = () => connectedWallet(wagmi, address);
    return (
      <AsTeller key={meeting + address} meeting={meeting} account={address} isLink={false} getWallet={getWallet} />
    );
  }
  // globals.css takes the wallet and the navigation away from someone who came by a link.
  return (
    <div data-by-link={key || error ? "" : undefined} className="mx-auto max-w-2xl">
      {page()}
    </div>
  );
}

function Frame({ isLink, children }: { isLink: boolean; children(held: Held): ReactNode }) {
  function body(held: Held) {
    if (!held.agenda.secret) return <Notice>{t("notSecret")}</Notice>;
    if (held.meeting.status === "Cancelled") return <Notice>{t("cancelled")}</Notice>;
    return (
      <WithinControl value={isLink}>
        <WithTellers {...held}>
          <div className="space-y-6">
            {children(held)}
            <TellerList {...held} brief />
            <HelpLink topic="meeting-tellers">{t("help")}</HelpLink>
          </div>
        </WithTellers>
      </WithinControl>
    );
  }
  return (
    <WithMeeting>
      {(held) => (
        <>
          <PageHeader
            {...(!isLink && { back: { href: meetingPath(held.meeting.id), label: t("back") } })}
            eyebrow={t("title")}
            title={<UserWords text={held.agenda.title} />}
            tight
          />
          {body(held)}
        </>
      )}
    </WithMeeting>
  );
}

function Connect() {
  const connect = useConnectDialog();
  return (
    <Card title={t("yourPart")}>
      <p>{t("connectLead")}</p>
      <Button onClick={() => connect()}>{t("connect")}</Button>
    </Card>
  );
}

/** After these the file is of no use to the page. */
const FINAL = ["InvalidKey", "WrongMeetingStatus"];

/** The work goes on above the meeting's own reads, which start afresh when the chair corrects the list of tellers. */
function AsTeller(teller: Teller) {
  const [kept, keep] = useKept(useHall(), teller.meeting, teller.account);
  const [ended, setEnded] = useState<TellerStep>();
  const serving = useServing(teller, kept.duty, (step) => {
    setEnded(step.stage === "count" ? step : undefined);
    keep({ duty: undefined });
  });
  const isOver = serving.failure && FINAL.includes(explainError(serving.failure.error).code);
  useEffect(() => {
    if (isOver) keep({ duty: undefined });
  }, [isOver, keep]);
  const reader = { ...use(ReaderContext), account: teller.account };
  return (
    <ReaderContext value={reader}>
      <Frame isLink={teller.isLink}>
        {(held) => <Desk {...held} teller={teller} kept={kept} keep={keep} serving={serving} ended={ended} />}
      </Frame>
    </ReaderContext>
  );
}

function Desk({ ended, ...desk }: DeskProps & { ended: TellerStep | undefined }) {
  const { meeting, agenda, teller, kept, keep } = desk;
  const making = useKeyMaking(agenda.secret);
  const isTeller = agenda.secret?.tellers.some((one) => sameAddress(one, teller.account));
  const isMade = making.data?.ready;
  const isSpent = kept.duty !== undefined && (!isTeller || (kept.duty.stage === "key" && isMade));
  useEffect(() => {
    if (isSpent) keep({ duty: undefined });
  }, [isSpent, keep]);

  if (!isTeller) {
    return (
      <Notice tone="warn" title={t(teller.isLink ? "replaced" : "otherAccount")}>
        {t(teller.isLink ? "replacedText" : "otherAccountText")}
      </Notice>
    );
  }
  return (
    <Loaded query={making} what={t("whatKey")} rows={5}>
      {(found) => {
        if (!found.ready) return <KeyDesk {...desk} making={found} />;
        return hasClosed(meeting) && !isSpent ? <CountDesk {...desk} ended={ended} /> : <KeyMade {...desk} />;
      }}
    </Loaded>
  );
}
