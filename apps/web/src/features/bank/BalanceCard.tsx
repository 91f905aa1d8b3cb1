import { type Bank, describeBank, describeClaimPeriod } from "@guildhall/sdk/bank";
import type { ReactNode } from "react";
import { useNow } from "@/chain/head";
import { HelpLink } from "@/ui/HelpLink";
import { CARD } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { BankBadges } from "./BankBadges";
import { Ether } from "./Ether";
import { MoneyActions } from "./MoneyActions";
import { t } from "./page.words";

/** The balance, then the three questions: what can I do, where does this stand, and what if nobody acts. */
export function BalanceCard({ bank }: { bank: Bank }) {
  const { summary, ifNobodyActs } = describeBank(bank, useNow()).messages;
  const isOpen = bank.status === "Open";
  return (
    <div className={`${CARD} overflow-hidden`}>
      <div className={`grid gap-5 p-4 py-5 sm:p-6 ${isOpen ? "bg-accent-soft" : "bg-sunken"}`}>
        <div className="min-w-0">
          <div className="flex flex-wrap items-center gap-2">
            <p className="mr-auto text-sm text-muted">{bank.account ? t("balance") : t("holdings")}</p>
            <BankBadges bank={bank} />
          </div>
          <p
            data-testid="balance"
            className="mt-1 text-4xl font-semibold tracking-tight **:whitespace-normal wrap-anywhere sm:text-5xl"
          >
            <Ether wei={bank.account ? bank.balance : bank.holdings} />
          </p>
        </div>
        <MoneyActions bank={bank} />
      </div>
      <div className="grid gap-4 p-4 text-sm sm:grid-cols-2 sm:gap-6 sm:p-6">
        <Answer question={t("stands")}>
          <Words of={summary} /> {isOpen && bank.claimDays > 0 && <Words of={describeClaimPeriod(bank.claimDays)} />}{" "}
          <HelpLink topic="bank-destroyed">{t("destruction")}</HelpLink>
        </Answer>
        <Answer question={t("ifNobodyActs")}>
          <Words of={ifNobodyActs} />
        </Answer>
      </div>
    </div>
  );
}

function Answer({ question, children }: { question: string; children: ReactNode }) {
  return (
    <section aria-label={question} className="min-w-0 space-y-1">
      <h2 className="eyebrow">{question}</h2>
      <p>{children}</p>
    </section>
  );
}
