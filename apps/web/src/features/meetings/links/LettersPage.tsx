"use client";

import { asText } from "@guildhall/sdk";
import { describeInvitation, type Invitee } from "@guildhall/sdk/meetings";
import { Printer } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useState } from "react";
import { useNow } from "@/chain/head";
import { Button } from "@/ui/Button";
import { Filter } from "@/ui/List";
import { MainAction } from "@/ui/MainAction";
import { CARD, Empty, PageHeader } from "@/ui/Page";
import QrCode from "@/ui/QrCode";
import { Skeleton } from "@/ui/Skeleton";
import { UserWords } from "@/ui/UserText";
import { Paragraphs, Words } from "@/ui/Words";
import { meetingPath } from "../paths";
import { type Held, WithMeeting } from "../WithMeeting";
import { audienceOf, isAudience } from "./audience";
import { nameOf } from "./CopyTheirLink";
import { useLinks } from "./current";
import { linkFor } from "./files";
import { t } from "./letters.words";

/** A browser lays out every letter before it prints one. */
const AT_ONCE = 250;

export function LettersPage() {
  return <WithMeeting>{(held) => <Letters {...held} />}</WithMeeting>;
}

function Letters(held: Held) {
  const { meeting } = held;
  const asked = useSearchParams().get("to") ?? "";
  const audience = isAudience(asked) ? asked : "everyone";
  const links = useLinks(meeting);
  const [chosen, setChosen] = useState<boolean>();
  const [batch, setBatch] = useState(0);
  if (!links) return <Skeleton what={t("what")} rows={8} />;

  const all = audienceOf(links.invitees, audience);
  const unmailed = all.filter(({ email }) => !email);
  const isMixed = unmailed.length > 0 && unmailed.length < all.length;
  const onlyUnmailed = isMixed && (chosen ?? true);
  const people = onlyUnmailed ? unmailed : all;
  const batches = Math.ceil(people.length / AT_ONCE);
  const first = Math.max(0, Math.min(batch, batches - 1)) * AT_ONCE;
  const shown = people.slice(first, first + AT_ONCE);
  const filters = [
    [true, t("unmailed", { count: unmailed.length })],
    [false, t("all", { count: all.length })],
  ] as const;
  return (
    <div className="max-w-2xl print:max-w-none">
      <div className="mb-6 space-y-4 print:hidden">
        <PageHeader
          back={{ href: meetingPath(meeting.id), label: t("back") }}
          title={t(audience === "waiting" ? "reminders" : "title")}
          lead={t("lead")}
          tight
        />
        {isMixed && <Filter label={t("filter")} options={filters} value={onlyUnmailed} onChange={setChosen} />}
        {batches > 1 && (
          <select
            aria-label={t("batch")}
            value={first / AT_ONCE}
            onChange={({ target }) => setBatch(Number(target.value))}
            className="control"
          >
            {Array.from({ length: batches }, (_, number) => number).map((number) => (
              <option key={number} value={number}>
                {t("range", { from: number * AT_ONCE + 1, to: Math.min((number + 1) * AT_ONCE, people.length) })}
              </option>
            ))}
          </select>
        )}
        {shown.length === 0 ? (
          <Empty title={t("none")}>{links.invitees.length === 0 && t("noneHere")}</Empty>
        ) : (
          <MainAction>
            <Button onClick={() => print()}>
              <Printer aria-hidden className="size-4" />
              {t("print", { count: shown.length })}
            </Button>
          </MainAction>
        )}
      </div>
      {shown.map((invitee) => (
        <Letter key={invitee.role + invitee.address} {...held} invitee={invitee} isReminder={audience === "waiting"} />
      ))}
    </div>
  );
}

function Letter({ meeting, agenda, invitee, isReminder }: Held & { invitee: Invitee; isReminder: boolean }) {
  const words = describeInvitation(invitee, { meeting, title: agenda.title, now: useNow(), isReminder });
  const link = linkFor(meeting.id, invitee);
  const [page, code] = link.split("#");
  const name = nameOf(invitee);
  return (
    <article
      aria-label={name}
      className={`${CARD} mb-6 space-y-5 p-5 wrap-anywhere not-last:break-after-page sm:p-8 print:mb-0 print:border-0 print:bg-transparent print:pt-16`}
    >
      <p className="text-lg font-semibold">
        <UserWords text={name} />
      </p>
      {/* The top third shows no link, so that a folded letter gives none away. */}
      <h2 className="text-xl font-semibold print:pt-24">
        <Words of={words.subject} />
      </h2>
      <Paragraphs of={[words.greeting, ...words.beforeLink]} />
      <div className="flex flex-wrap items-center gap-5">
        <div className="size-44 shrink-0">
          <QrCode text={link} label={t("qr", { name: asText(name) })} />
        </div>
        <div className="min-w-0 flex-1 basis-56 space-y-2">
          <p>{t("scan")}</p>
          <p translate="no" dir="ltr" data-testid="link" className="font-mono text-sm">
            {page}
            {code && <span className="block">{`#${code.replace(/.{4}(?!$)/g, "$&-")}`}</span>}
          </p>
        </div>
      </div>
      <Paragraphs of={words.afterLink} />
    </article>
  );
}
