"use client";

import { shortAddress } from "@guildhall/sdk";
import { type Bank, isInvolvedIn, listBanks } from "@guildhall/sdk/bank";
import { useState } from "react";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { AccountLabel } from "@/ui/Account";
import { ButtonLink } from "@/ui/Button";
import { Filter, Paged, Row, Rows } from "@/ui/List";
import { Empty, PageHeader } from "@/ui/Page";
import { bankPath } from "@/ui/paths";
import { useViewer } from "@/wallet/viewer";
import { BankBadges, BankName } from "./BankName";
import { useInEther } from "./ether";

const VIEWS = {
  All: { shows: () => true, empty: "Nobody has opened a bank yet" },
  Mine: { shows: isInvolvedIn, empty: "You have not used or opened a bank yet" },
  Open: { shows: (bank: Bank) => bank.status === "Open", empty: "No bank is open" },
  Destroyed: { shows: (bank: Bank) => bank.status !== "Open", empty: "No bank has been destroyed" },
};
type View = keyof typeof VIEWS;

export function BankList() {
  const viewer = useViewer();
  const banks = useChainQuery(["banks", viewer], (hall) => listBanks(hall, viewer));
  const [chosen, setView] = useState<View>("All");
  const views = (Object.keys(VIEWS) as View[]).filter((name) => viewer || name !== "Mine");
  const view = views.includes(chosen) ? chosen : "All";

  return (
    <>
      <PageHeader
        title="Banks"
        lead="A bank gives each member of a group an account. Anyone can open one under any name, so check who owns it before you pay in."
        actions={<ButtonLink href="/banks/new/">Open a bank</ButtonLink>}
      />
      <div className="mb-4 flex">
        <Filter label="Show" options={views.map((name) => [name, name] as const)} value={view} onChange={setView} />
      </div>
      <Loaded query={banks} what="the banks" rows={5}>
        {(all) => {
          const shown = all.filter(VIEWS[view].shows);
          if (shown.length === 0) return <Empty title={VIEWS[view].empty} />;
          return (
            <Paged key={view} items={shown}>
              {(page) => (
                <Rows label="Banks">
                  {page.map((bank) => (
                    <BankRow key={bank.address} bank={bank} />
                  ))}
                </Rows>
              )}
            </Paged>
          );
        }}
      </Loaded>
    </>
  );
}

function BankRow({ bank }: { bank: Bank }) {
  const inEther = useInEther();
  return (
    <Row
      href={bankPath(bank.address)}
      title={<BankName bank={bank} />}
      detail={
        <>
          {shortAddress(bank.address)} · owned by <AccountLabel address={bank.owner} /> · holds {inEther(bank.holdings)}
        </>
      }
      aside={
        <>
          {bank.balance > 0n && (
            <span>
              <span className="text-sm text-muted">Yours</span>{" "}
              <span className="font-medium">{inEther(bank.balance)}</span>
            </span>
          )}
          <BankBadges bank={bank} />
        </>
      }
    />
  );
}
