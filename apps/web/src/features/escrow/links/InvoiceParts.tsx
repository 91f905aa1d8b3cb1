// What the seller's screen and the client's both show.
import { asAmount, asDays } from "@guildhall/sdk";
import type { Invoice, InvoiceDescription } from "@guildhall/sdk/escrow";
import { Globe, Lock, ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { JurySummary } from "@/features/jury";
import { Account } from "@/ui/Account";
import { Amount } from "@/ui/Amount";
import { HelpLink } from "@/ui/HelpLink";
import { Badge, Notice } from "@/ui/Notice";
import { Card, Facts } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { UserText, UserWords } from "@/ui/UserText";
import { Paragraphs, Words } from "@/ui/Words";
import { t } from "./words";

interface Described {
  invoice: Invoice;
  said: InvoiceDescription;
}

export function Warnings({ said }: Pick<Described, "said">) {
  if (said.warnings.length === 0) return null;
  return (
    <Notice tone="warn">
      <Paragraphs of={said.warnings} />
    </Notice>
  );
}

export function Work({ invoice: { terms, asset, link }, said }: Described) {
  const rest = terms.milestones.reduce((left, { amount }) => left - amount, link.message.price);
  const line = (key: number, name: ReactNode, amount: bigint) => (
    <li key={key} className="flex justify-between gap-4 py-2.5">
      <span className="min-w-0 wrap-anywhere">{name}</span>
      <Amount value={asAmount(amount, asset)} />
    </li>
  );
  const Icon = link.key ? Lock : Globe;
  return (
    <Card title={t("work")}>
      {terms.milestones.length > 0 && (
        <ol aria-label={t("milestones")} className="divide-y divide-rule border-y border-rule">
          {terms.milestones.map(({ name, amount }, position) => line(position, <UserWords text={name} />, amount))}
          {rest > 0n && line(-1, t("rest"), rest)}
        </ol>
      )}
      {terms.text && <UserText text={terms.text} />}
      <Facts
        rows={[
          [t("deadline"), link.message.deadline ? <Time key="time" time={link.message.deadline} /> : t("nothing")],
          [
            t("review"),
            link.message.reviewDays ? <Words key="days" of={asDays(link.message.reviewDays)} /> : t("nothing"),
          ],
          [t("expires"), <Time key="time" time={link.message.expiry} />],
          !asset.verified && [t("token"), <Account key="token" address={asset.address} full />],
        ]}
      />
      <p className="flex gap-2 text-sm text-muted">
        <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
        <span>
          <Words of={said.privacy} />
        </span>
      </p>
    </Card>
  );
}

const ANSWER_TONES = { accepted: "accent", declined: "danger", none: "neutral" } as const;

export function Arbitrator({ invoice, said, children }: Described & { children?: ReactNode }) {
  const answer = (
    <Badge tone={ANSWER_TONES[invoice.answer ?? "none"]}>
      <Words of={said.answer} />
    </Badge>
  );
  return (
    <Card title={t("arbitrator")} action={answer}>
      <div>
        {invoice.jury ? (
          <JurySummary jury={invoice.jury} />
        ) : (
          <Account address={invoice.link.message.arbitrator} full />
        )}
      </div>
      {children}
    </Card>
  );
}

export function Protections({ title, said }: Pick<Described, "said"> & { title: string }) {
  return (
    <Card title={title}>
      <ul className="space-y-3">
        {said.protections.map((message) => (
          <li key={message.id} className="flex gap-3">
            <ShieldCheck aria-hidden className="mt-0.5 size-5 shrink-0 text-accent" />
            <span className="min-w-0">
              <Words of={message} />
            </span>
          </li>
        ))}
      </ul>
      <HelpLink topic="pay-link">{t("help")}</HelpLink>
    </Card>
  );
}
