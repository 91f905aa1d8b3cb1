"use client";

import { asAccount, shortAddress } from "@guildhall/sdk";
import { type Bank, isInvolvedIn, listBanks } from "@guildhall/sdk/bank";
import { useState } from "react";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { ButtonLink } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { Filter, Paged, Row, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { asNode } from "@/words/defineWords";
import { BankBadges } from "./BankBadges";
import { BankName } from "./BankName";
import { Ether } from "./Ether";
import { t } from "./list.words";
import { bankPath, NEW_BANK_PATH } from "./paths";

const VIEWS = {
  all: () => true,
  mine: isInvolvedIn,
  open: (bank: Bank) => bank.status === "Open",
  destroyed: (bank: Bank) => bank.status !== "Open",
};
type View = keyof typeof VIEWS;

export function BankList() {
  const viewer = useViewer();
  const banks = useChainQuery(["banks", viewer], (hall) => listBanks(hall, { account: viewer }));
  const [chosen, setView] = useState<View>("all");
  const views = (Object.keys(VIEWS) as View[]).filter((name) => viewer || name !== "mine");
  const view = views.includes(chosen) ? chosen : "all";
  const options = views.map((name) => [name, t(`view.${name}`)] as const);

  return (
    <>
      <PageHeader
        title={t("title")}
        lead={
          <>
            {t("lead")} <HelpLink topic="bank-names">{t("recognise")}</HelpLink>
          </>
        }
        actions={<ButtonLink href={NEW_BANK_PATH}>{t("new")}</ButtonLink>}
      />
      <div className="mb-4 flex">
        <Filter label={t("filter")} options={options} value={view} onChange={setView} />
      </div>
      <Loaded query={banks} what={t("loading")} rows={5}>
        {(all) => <BankRows key={view} view={view} banks={all.filter(VIEWS[view])} />}
      </Loaded>
    </>
  );
}

function BankRows({ view, banks }: { view: View; banks: Bank[] }) {
  if (banks.length === 0) return <Empty title={t(`empty.${view}`)}>{view !== "destroyed" && t("invitation")}</Empty>;
  return (
    <Paged items={banks}>
      {(page) => (
        <Rows label={t("title")}>
          {page.map((bank) => (
            <BankRow key={bank.address} bank={bank} />
          ))}
        </Rows>
      )}
    </Paged>
  );
}

function BankRow({ bank }: { bank: Bank }) {
  const detail = t.message("detail", {
    owner: asAccount(bank.owner),
    holdings: asNode(<Ether wei={bank.holdings} />),
  });
  const balance = asNode(
    <span className="text-lg font-semibold text-ink">
      <Ether wei={bank.balance} />
    </span>,
  );
  return (
    <Row
      href={bankPath(bank.address)}
      title={
        <>
          <BankName bank={bank} />{" "}
          <span className="ml-1 text-xs font-normal whitespace-nowrap text-muted">{shortAddress(bank.address)}</span>
        </>
      }
      detail={<Words of={detail} />}
      aside={
        <>
          {bank.balance > 0n && (
            <span className="text-sm text-muted">
              <Words of={t.message("yours", { balance })} />
            </span>
          )}
          <BankBadges bank={bank} />
        </>
      }
    />
  );
}
