"use client";

import { asAmount, asText, asTime, isEther } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementPayment,
  type AgreementPayments,
  describePayment,
  escrowAt,
  getAgreementPayments,
  keyOf,
  roleIn,
  roleLabel,
} from "@guildhall/sdk/escrow";
import { Printer } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { useFixedQuery } from "@/chain/queries";
import { useContacts } from "@/chain/useContacts";
import { Amount } from "@/ui/Amount";
import { Button } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { Notice } from "@/ui/Notice";
import { Facts, PageHeader } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { UserText, UserWords } from "@/ui/UserText";
import { plain } from "@/words/plain";
import { TitleIn } from "../AgreementTitle";
import { agreementPath } from "../paths";
import { withKey } from "../privacy/keys";
import { Unlock } from "../privacy/Unlock";
import { useAgreement } from "../queries";
import { t } from "./receipt.words";

export function ReceiptPage() {
  const query = useAgreement(useSearchParams().get("id"));
  return (
    <div className="mx-auto max-w-3xl">
      {!query.data && query.errorUpdateCount > 0 && <PageHeader title={t("title")} />}
      <Loaded query={query} what={t("loading")} rows={8}>
        {(agreement) => <LoadedReceipt agreement={agreement} />}
      </Loaded>
    </div>
  );
}

function LoadedReceipt({ agreement }: { agreement: Agreement }) {
  const query = useFixedQuery(["payments", agreement.id, agreement.lastBlock], (hall) =>
    getAgreementPayments(hall, { agreement }),
  );
  return (
    <Loaded query={query} what={t("loading")} rows={8}>
      {(read) => <Receipt agreement={agreement} {...read} />}
    </Loaded>
  );
}

const Part = ({ title, children }: { title: string; children: ReactNode }) => (
  <section aria-label={title} className="min-w-0 space-y-3">
    <h2 className="eyebrow break-after-avoid border-b border-edge pb-1.5">{title}</h2>
    {children}
  </section>
);

function Receipt({ agreement, timeline, payments, totals, complete }: { agreement: Agreement } & AgreementPayments) {
  const hall = useHall();
  const { id, status } = agreement;
  const terms = timeline.original?.terms.text;
  return (
    <>
      <PageHeader
        back={{ href: withKey(agreementPath(id), keyOf(hall, timeline.privacy)), label: t("back") }}
        eyebrow={t("eyebrow", { id: asText(`${id}`) })}
        title={<TitleIn record={timeline} id={id} />}
        lead={status !== "Closed" && t("unfinished")}
      />
      <Unlock record={timeline} />
      <div className="space-y-7 print:space-y-5">
        {!complete && <Notice tone="warn">{t("incomplete")}</Notice>}
        <MainAction>
          <Button onClick={() => print()}>
            <Printer aria-hidden className="size-4" />
            {t("print")}
          </Button>
        </MainAction>
        <div className="grid gap-7 sm:grid-cols-[4fr_3fr] print:grid-cols-[4fr_3fr]">
          {complete && (
            <div className="sm:order-last print:order-last">
              <Summary agreement={agreement} totals={totals} />
            </div>
          )}
          <People agreement={agreement} />
        </div>
        <Part title={t("payments")}>
          {complete && payments.length === 0 && <p className="text-muted">{t("none")}</p>}
          <ol className="divide-y divide-rule">
            {[...payments.entries()].map(([position, payment]) => (
              <PaymentLine key={position} agreement={agreement} payment={payment} />
            ))}
          </ol>
        </Part>
        {terms && (
          <Part title={t("terms")}>
            <div className="text-sm">
              <UserText text={terms} />
            </div>
          </Part>
        )}
        <Source agreement={agreement} />
      </div>
    </>
  );
}

function Summary({ agreement, totals }: { agreement: Agreement } & Pick<AgreementPayments, "totals">) {
  const waiting = agreement.credits.reduce((sum, { amount }) => sum + amount, 0n);
  const row = (label: string, amount: bigint): [string, ReactNode] => [
    label,
    <b key={label} className="font-semibold">
      <Amount value={asAmount(amount, agreement.asset)} />
    </b>,
  ];
  return (
    <Part title={t("summary")}>
      <Facts
        rows={[
          row(t("paidIn"), totals.paidIn),
          totals.toSecond > 0n && row(t("paidOut", { role: roleLabel(agreement, "second") }), totals.toSecond),
          totals.toFirst > 0n && row(t("paidOut", { role: roleLabel(agreement, "first") }), totals.toFirst),
          totals.fee > 0n && row(t("fee"), totals.fee),
          agreement.pot > 0n && row(t("held"), agreement.pot),
          waiting > 0n && row(t("waiting"), waiting),
        ]}
      />
    </Part>
  );
}

/** Someone else reads the paper, so nobody on it is "you". */
function People({ agreement }: { agreement: Agreement }) {
  const contacts = useContacts();
  return (
    <Part title={t("people")}>
      <dl className="space-y-2 text-sm">
        {(["first", "second", "arbitrator"] as const).map((role) => {
          const name = contacts.find(({ address }) => roleIn(agreement, address) === role)?.name;
          return (
            <div key={role}>
              <dt className="font-semibold">{plain(roleLabel(agreement, role))}</dt>
              <dd>
                {name && <UserWords text={name} />}
                <span translate="no" className="block break-all text-muted">
                  {agreement[role]}
                </span>
              </dd>
            </div>
          );
        })}
      </dl>
    </Part>
  );
}

function PaymentLine({ agreement, payment }: { agreement: Agreement; payment: AgreementPayment }) {
  const { kind, account, amount, milestones, paidTo, failed, time, transaction } = payment;
  const role = roleIn(agreement, account);
  const who = role ? roleLabel(agreement, role) : asText(account);
  return (
    <li className="break-inside-avoid space-y-0.5 py-3 text-sm wrap-anywhere first:pt-0 last:pb-0 print:py-2">
      <p className="flex flex-wrap justify-between gap-x-4 text-base font-medium">
        <span>{t("line", { kind: describePayment(kind), who })}</span>{" "}
        <Amount value={asAmount(amount, agreement.asset)} />
      </p>
      <p>
        <Time time={time} show="absolute" />
      </p>
      {[...milestones.entries()].map(([position, part]) => (
        <p key={position} className="overflow-y-clip">
          {t("milestone", { name: asText(part.name), amount: asAmount(part.amount, agreement.asset) })}
        </p>
      ))}
      {failed ? <p>{t("failed")}</p> : paidTo && <p>{t("paidTo", { address: asText(paidTo) })}</p>}
      <p className="text-xs text-muted">{t("transaction", { hash: asText(transaction) })}</p>
    </li>
  );
}

function Source({ agreement: { id, asset } }: { agreement: Agreement }) {
  const { config } = useHall();
  const chain = { chain: asText(config.chain.name), chainId: asText(`${config.chain.id}`) };
  return (
    <div className="break-inside-avoid space-y-0.5 border-t border-edge pt-3 text-xs wrap-anywhere text-muted">
      <p>{t("source", { ...chain, time: asTime(useNow()) })}</p>
      <p>{t("contract", { address: asText(escrowAt(config, id)) })}</p>
      {!isEther(asset) && <p>{t("token", { address: asText(asset.address) })}</p>}
    </div>
  );
}
