"use client";

import { plural } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementStatus,
  amountInBrief,
  isInvitation,
  listAgreements,
} from "@guildhall/sdk/escrow";
import { useState } from "react";
import type { Address } from "viem";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { AccountLabel } from "@/ui/Account";
import { Button, ButtonLink } from "@/ui/Button";
import { Filter, Paged, Row, Rows } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Empty, PageHeader } from "@/ui/Page";
import { agreementPath } from "@/ui/paths";
import { Time } from "@/ui/Time";
import { useViewer } from "@/wallet/viewer";
import { TitleIn } from "./AgreementTitle";
import { HideInvitation, useHiddenInvitations } from "./invitations";
import { useMyAgreements, useRecord } from "./queries";
import { StatusBadge } from "./StatusBadge";

type Status = AgreementStatus | undefined;

const STATUSES = [
  [undefined, "Any status"],
  ...(["Open", "Active", "Disputed", "Closed"] as const).map((name) => [name, name] as const),
] as const;
const WHOSE = [
  [true, "Mine"],
  [false, "All"],
] as const;

export function AgreementList() {
  const viewer = useViewer();
  const [mine, setMine] = useState(true);
  const [status, setStatus] = useState<Status>();
  return (
    <>
      <PageHeader
        title="Escrow"
        lead="An agreement holds a payment or a wager until the two parties, or their arbitrator, say where it goes."
        actions={
          <>
            <ButtonLink variant="secondary" href="/juries/">
              Juries
            </ButtonLink>
            <ButtonLink href="/agreements/new/">New agreement</ButtonLink>
          </>
        }
      />
      <div className="mb-4 flex flex-wrap gap-3">
        {viewer && <Filter label="Whose" options={WHOSE} value={mine} onChange={setMine} />}
        <Filter<Status> label="Status" options={STATUSES} value={status} onChange={setStatus} />
      </div>
      {viewer && mine ? (
        <Mine key={`${viewer}${status}`} account={viewer} status={status} onShowAll={() => setMine(false)} />
      ) : (
        <Everyones key={status} status={status} />
      )}
    </>
  );
}

function Mine({ account, status, onShowAll }: { account: Address; status: Status; onShowAll(): void }) {
  const query = useMyAgreements(account);
  const hidden = useHiddenInvitations(account);
  const [showHidden, setShowHidden] = useState(false);
  return (
    <Loaded query={query} what="your agreements" rows={5}>
      {(all) => {
        const matching = all.filter((agreement) => !status || agreement.status === status);
        const visible = matching.filter((agreement) => !(hidden.has(agreement.id) && isInvitation(agreement, account)));
        const shown = showHidden ? matching : visible;
        return (
          <>
            {shown.length === 0 ? (
              <Empty title={`You have no ${status?.toLowerCase() ?? ""} agreements`}>
                <Button variant="secondary" onClick={onShowAll}>
                  See everyone's
                </Button>
              </Empty>
            ) : (
              <Paged items={shown}>{(page) => <AgreementRows agreements={page} account={account} />}</Paged>
            )}
            {visible.length < matching.length && !showHidden && (
              <Button variant="quiet" small className="mt-3" onClick={() => setShowHidden(true)}>
                Show {plural(matching.length - visible.length, "hidden invitation")}
              </Button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

function Everyones({ status }: { status: Status }) {
  // The last id of each page before this one.
  const [trail, setTrail] = useState<bigint[]>([]);
  const before = trail.at(-1);
  const query = useChainQuery(["agreements", status, before], (hall) => listAgreements(hall, { status, before }));
  return (
    <Loaded query={query} what="the agreements" rows={5}>
      {({ agreements, more }) => (
        <>
          {agreements.length === 0 ? (
            <Empty title={status ? `No agreement is ${status.toLowerCase()}` : "Nobody has made an agreement yet"} />
          ) : (
            <AgreementRows agreements={agreements} />
          )}
          {(more || before !== undefined) && (
            <div className="mt-4 flex justify-between gap-3">
              <Button
                variant="secondary"
                small
                disabled={before === undefined}
                onClick={() => setTrail(trail.slice(0, -1))}
              >
                Newer
              </Button>
              <Button
                variant="secondary"
                small
                disabled={!more}
                onClick={() => setTrail([...trail, agreements.at(-1)?.id ?? 0n])}
              >
                Older
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}

function AgreementRows({ agreements, account }: { agreements: Agreement[]; account?: Address }) {
  return (
    <Rows label="Agreements">
      {agreements.map((agreement) => (
        <AgreementRow key={agreement.id} agreement={agreement} account={account} />
      ))}
    </Rows>
  );
}

function AgreementRow({ agreement, account }: { agreement: Agreement; account: Address | undefined }) {
  const { id, status, deadline } = agreement;
  const record = useRecord(agreement).data;
  const amount = amountInBrief(agreement, record);
  const invited = account && isInvitation(agreement, account, record);
  return (
    <Row
      href={agreementPath(id)}
      title={<TitleIn record={record} id={id} />}
      detail={
        <>
          No. {`${id}`} · <AccountLabel address={agreement.first} /> and <AccountLabel address={agreement.second} />
          {status !== "Closed" && deadline !== undefined && (
            <>
              {" "}
              · deadline <Time time={deadline} show="relative" />
            </>
          )}
        </>
      }
      aside={
        <>
          {amount && <span className="font-medium">{amount}</span>}
          {invited && <Badge>Invitation</Badge>}
          <StatusBadge agreement={agreement} record={record} />
        </>
      }
      action={invited && <HideInvitation account={account} id={id} />}
    />
  );
}
