"use client";

import { hasPassed, plural } from "@guildhall/sdk";
import {
  type Bank,
  bankWarning,
  describeBank,
  describeClaimPeriod,
  getBank,
  parseBankAddress,
} from "@guildhall/sdk/bank";
import { useSearchParams } from "next/navigation";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { Account } from "@/ui/Account";
import { CopyLink } from "@/ui/CopyButton";
import { Notice } from "@/ui/Notice";
import { Card, Columns, Facts, PageHeader, Standing } from "@/ui/Page";
import { Sentence } from "@/ui/Sentence";
import { Time } from "@/ui/Time";
import { useViewer } from "@/wallet/viewer";
import { BankBadges, BankName } from "./BankName";
import { useInEther } from "./ether";
import { MoneyActions } from "./MoneyActions";
import { HandoverOffer, OwnerActions } from "./OwnerActions";
import { StatementCard } from "./StatementCard";
import { Unclaimed } from "./Unclaimed";

const BACK = { href: "/banks/", label: "Banks" };

export function BankPage() {
  const address = useSearchParams().get("address");
  const viewer = useViewer();
  const bank = useChainQuery(["bank", address, viewer], async (hall) =>
    getBank(hall, parseBankAddress(address), viewer),
  );
  return (
    <>
      {!bank.data && bank.errorUpdateCount > 0 && <PageHeader back={BACK} title="Bank" />}
      <Loaded query={bank} what="this bank" rows={8}>
        {(found) => <BankRecord key={found.address} bank={found} />}
      </Loaded>
    </>
  );
}

function BankRecord({ bank }: { bank: Bank }) {
  const inEther = useInEther();
  const { summary, ifNobodyActs } = describeBank(bank, useNow());
  return (
    <>
      <PageHeader
        back={BACK}
        eyebrow={<BankBadges bank={bank} />}
        title={<BankName bank={bank} />}
        actions={<CopyLink />}
      />
      <div className="mb-6 space-y-3 empty:hidden">
        <Warning bank={bank} />
        <HandoverOffer bank={bank} />
      </div>
      <Standing
        stands={
          <>
            <p className="wrap-anywhere">
              <span className="block text-sm text-muted">{bank.account ? "Your balance" : "The bank holds"}</span>{" "}
              <span data-testid="balance" className="text-3xl font-semibold tracking-tight">
                {inEther(bank.account ? bank.balance : bank.holdings)}
              </span>
            </p>
            <p>
              <Sentence text={summary} />
            </p>
          </>
        }
        ifNobodyActs={
          <>
            <p>
              <Sentence text={ifNobodyActs} />
            </p>
            {bank.status === "Open" && bank.claimDays > 0 && <p>{describeClaimPeriod(bank.claimDays)}</p>}
          </>
        }
        canDo={<MoneyActions bank={bank} />}
      />
      <Columns
        side={
          <>
            <About bank={bank} />
            <OwnerActions bank={bank} />
          </>
        }
      >
        {bank.status === "Destroyed" && bank.holdings > 0n && <Unclaimed bank={bank} />}
        <StatementCard bank={bank} />
      </Columns>
    </>
  );
}

function Warning({ bank }: { bank: Bank }) {
  const warning = bankWarning(useHall(), bank);
  if (bank.status === "Open") return warning && <Notice tone="warn">{warning}</Notice>;
  return (
    <Notice tone="danger" title="This bank has been destroyed">
      {warning}
    </Notice>
  );
}

function About({ bank }: { bank: Bank }) {
  const inEther = useInEther();
  const { nextOwner, claimDays, claimsEndAt } = bank;
  const claimsEnd = hasPassed(claimsEndAt, useNow()) ? "Claim period ended" : "Claims until";
  return (
    <Card title="About this bank">
      <Facts
        rows={[
          ["Address", <Account key="bank" address={bank.address} />],
          ["Owner", <Account key="owner" address={bank.owner} />],
          nextOwner && ["Offered to", <Account key="next" address={nextOwner} />],
          ["Holds", inEther(bank.holdings)],
          ["Claim period", claimDays === 0 ? "None" : plural(claimDays, "day")],
          claimDays > 0 && claimsEndAt !== undefined && [claimsEnd, <Time key="end" time={claimsEndAt} />],
        ]}
      />
    </Card>
  );
}
