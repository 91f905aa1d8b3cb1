"use client";

import { ChevronDown } from "lucide-react";
import { useState } from "react";
import type { Address } from "viem";
import { DEMO_PEOPLE } from "@/chain/demoAccounts";
import { ButtonLink } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { CARD, Empty, PageHeader } from "@/ui/Page";
import { Skeleton } from "@/ui/Skeleton";
import { Time } from "@/ui/Time";
import { UserText, UserWords } from "@/ui/UserText";
import { type KeptMail, useMail } from "./useMail";
import { t } from "./words";

/** The mail that a local chain's watcher would have sent. */
export function MailPage() {
  const { data: mail, errorUpdateCount, error } = useMail();
  const isFailing = mail === undefined ? errorUpdateCount > 0 : error !== null;
  return (
    <div className="max-w-2xl space-y-4">
      <PageHeader title={t("title")} lead={mail === null ? undefined : t("lead")} />
      {isFailing && (
        <Notice tone="danger" title={t("failed")}>
          {t("failed.text")}
        </Notice>
      )}
      {mail === undefined && !isFailing && <Skeleton what={t("what")} rows={6} />}
      {mail === null && <Empty title={t("absent")}>{t("absent.text")}</Empty>}
      {mail && <Mailbox mail={mail} />}
    </div>
  );
}

const CHOICE =
  "min-h-9 rounded-full border border-edge bg-card px-3 text-sm aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent";

function Mailbox({ mail }: { mail: KeptMail[] }) {
  const [chosen, choose] = useState<Address>();
  const mailOf = (address: Address | undefined) => mail.filter(({ account }) => account === (address ?? account));
  const shown = mailOf(chosen);
  return (
    <>
      <fieldset aria-label={t("whose")} className="flex min-w-0 flex-wrap gap-2">
        {[{ name: t.message("everyone"), address: undefined }, ...DEMO_PEOPLE].map(({ name, address }) => (
          <button
            key={name.id}
            type="button"
            className={CHOICE}
            aria-pressed={address === chosen}
            onClick={() => choose(address)}
          >
            {t("choice", { who: name, count: mailOf(address).length })}
          </button>
        ))}
      </fieldset>
      {shown.length === 0 ? (
        <Empty title={t("none")}>{t("none.text")}</Empty>
      ) : (
        <ul aria-label={t("title")} className={`${CARD} divide-y divide-rule`}>
          {shown.map((one) => (
            <Letter key={one.id} {...one} />
          ))}
        </ul>
      )}
    </>
  );
}

function Letter({ account, subject, text, path, time }: KeptMail) {
  const name = DEMO_PEOPLE.find(({ address }) => address === account)?.name;
  return (
    <li>
      <details className="group">
        <summary className="flex list-none items-center justify-between gap-4 p-4 -outline-offset-2 sm:px-6">
          <span className="min-w-0">
            <span className="block font-medium wrap-anywhere">
              <UserWords text={subject} />
            </span>
            <span className="text-sm text-muted">
              {name && t("to", { name })} · <Time time={time} show="relative" />
            </span>
          </span>
          <ChevronDown aria-hidden className="size-4 shrink-0 text-muted group-open:rotate-180" />
        </summary>
        <div className="space-y-4 px-4 pb-5 sm:px-6">
          <div className="rounded-md bg-sunken p-4 text-sm">
            <UserText text={text} />
          </div>
          <ButtonLink variant="secondary" small href={path}>
            {t("open")}
          </ButtonLink>
        </div>
      </details>
    </li>
  );
}
