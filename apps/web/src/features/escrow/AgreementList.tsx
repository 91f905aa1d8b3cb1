"use client";

import { type Agreement, type AgreementStatus, isInvitation, listAgreements } from "@guildhall/sdk/escrow";
import { useState } from "react";
import type { Address } from "viem";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { JURIES_PATH } from "@/features/jury";
import { Button, ButtonLink } from "@/ui/Button";
import { Filter, Paged, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { useViewer } from "@/wallet/viewer";
import { AgreementRow } from "./AgreementRow";
import { useHiddenInvitations } from "./invitations";
import { PayLinkList } from "./links/PayLinkList";
import { t } from "./list.words";
import { BOOKS_PATH, NEW_AGREEMENT_PATH } from "./paths";
import { useMyAgreements } from "./queries";

type Status = AgreementStatus | undefined;

const STATUSES: Status[] = [undefined, "Open", "Active", "Disputed", "Closed"];

export function AgreementList() {
  const viewer = useViewer();
  const [mine, setMine] = useState(true);
  const [status, setStatus] = useState<Status>();
  const whose = [
    [true, t("mine")],
    [false, t("all")],
  ] as const;
  const statuses = STATUSES.map((one) => [one, t(`status.${one ?? "any"}`)] as const);
  return (
    <>
      <PageHeader
        title={t("title")}
        lead={t("lead")}
        actions={
          <>
            <ButtonLink variant="secondary" href={BOOKS_PATH}>
              {t("books")}
            </ButtonLink>
            <ButtonLink variant="secondary" href={JURIES_PATH}>
              {t("juries")}
            </ButtonLink>
            <ButtonLink href={NEW_AGREEMENT_PATH}>{t("new")}</ButtonLink>
          </>
        }
      />
      <PayLinkList />
      <div className="mb-4 flex flex-wrap gap-3">
        {viewer && <Filter label={t("whose")} options={whose} value={mine} onChange={setMine} />}
        <Filter<Status> label={t("status")} options={statuses} value={status} onChange={setStatus} />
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
    <Loaded query={query} what={t("loadingMine")} rows={5}>
      {(all) => {
        const matching = all.filter((agreement) => !status || agreement.status === status);
        const visible = matching.filter((agreement) => !(hidden.has(agreement.id) && isInvitation(agreement, account)));
        const shown = showHidden ? matching : visible;
        return (
          <>
            {shown.length === 0 ? (
              <Empty title={t(`noneMine.${status ?? "any"}`)}>
                <Button variant="secondary" onClick={onShowAll}>
                  {t("seeAll")}
                </Button>
              </Empty>
            ) : (
              <Paged items={shown}>{(page) => <AgreementRows agreements={page} account={account} />}</Paged>
            )}
            {visible.length < matching.length && !showHidden && (
              <Button variant="quiet" small className="mt-3" onClick={() => setShowHidden(true)}>
                {t("showHidden", { count: matching.length - visible.length })}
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
    <Loaded query={query} what={t("loadingAll")} rows={5}>
      {({ agreements, more }) => (
        <>
          {agreements.length === 0 ? (
            <Empty title={t(`none.${status ?? "any"}`)} />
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
                {t("newer")}
              </Button>
              <Button
                variant="secondary"
                small
                disabled={!more}
                onClick={() => setTrail([...trail, agreements.at(-1)?.id ?? 0n])}
              >
                {t("older")}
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
    <Rows label={t("agreements")}>
      {agreements.map((agreement) => (
        <AgreementRow key={agreement.id} agreement={agreement} account={account} />
      ))}
    </Rows>
  );
}
