"use client";

import { type Bank, bankWarning, getBank, parseBankAddress } from "@guildhall/sdk/bank";
import { useSearchParams } from "next/navigation";
import { useHall } from "@/chain/hall";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Notice } from "@/ui/Notice";
import { Columns, PageHeader } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { AboutCard } from "./AboutCard";
import { BalanceCard } from "./BalanceCard";
import { BankName } from "./BankName";
import { HandoverOffer, OwnerCard } from "./OwnerCard";
import { t } from "./page.words";
import { BANKS_PATH } from "./paths";
import { StatementCard } from "./StatementCard";
import { UnclaimedCard } from "./UnclaimedCard";

export function BankPage() {
  const address = useSearchParams().get("address");
  const viewer = useViewer();
  const query = useChainQuery(["bank", address, viewer], async (hall) =>
    getBank(hall, { bank: parseBankAddress(address), account: viewer }),
  );
  const back = { href: BANKS_PATH, label: t("back") };
  return (
    <>
      {!query.data && query.errorUpdateCount > 0 && <PageHeader back={back} title={t("title")} />}
      <Loaded query={query} what={t("loading")} rows={8}>
        {(bank) => (
          <div key={bank.address}>
            <PageHeader tight back={back} title={<BankName bank={bank} />} />
            <div className="mb-4 space-y-3 empty:hidden sm:mb-6">
              <Warning bank={bank} />
              <HandoverOffer bank={bank} />
            </div>
            <Columns
              side={
                <>
                  <AboutCard bank={bank} />
                  <OwnerCard bank={bank} />
                </>
              }
            >
              <BalanceCard bank={bank} />
              {bank.status === "Destroyed" && bank.holdings > 0n && <UnclaimedCard bank={bank} />}
              <StatementCard bank={bank} />
            </Columns>
          </div>
        )}
      </Loaded>
    </>
  );
}

/** It comes before the balance and is never folded away, since whoever misses it can lose their money. */
function Warning({ bank }: { bank: Bank }) {
  const warning = bankWarning(useHall(), bank);
  if (!warning) return null;
  const isOpen = bank.status === "Open";
  return (
    <Notice tone={isOpen ? "warn" : "danger"} title={!isOpen && t("destroyed")}>
      <Words of={warning} />
    </Notice>
  );
}
