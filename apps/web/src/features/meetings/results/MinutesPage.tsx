"use client";

import { asAccount, asText } from "@guildhall/sdk";
import {
  actMessage,
  attendanceMessages,
  getMinutesFile,
  hasClosed,
  isRanking,
  isUnopposed,
  type Minutes,
  questionRule,
  writeRankingsBlt,
  writeResultsCsv,
} from "@guildhall/sdk/meetings";
import { Printer } from "lucide-react";
import { lazy, type ReactNode, Suspense, use } from "react";
import { useHall } from "@/chain/hall";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { Facts, PageHeader } from "@/ui/Page";
import { ReaderContext } from "@/ui/reader";
import { Time } from "@/ui/Time";
import { UserText } from "@/ui/UserText";
import { Sentences, Words } from "@/ui/Words";
import { WithNames } from "@/voting/WithNames";
import { useNames } from "../members/names";
import { meetingPath } from "../paths";
import { type Held, WithMeeting } from "../WithMeeting";
import { Agreement, Counted } from "./Counted";
import { Numbered } from "./Declared";
import { InWords, type ResultProps } from "./Results";
import { Save } from "./Save";
import { RoundList } from "./StvRounds";
import { RoundTables, TotalsTable } from "./Tables";
import { t } from "./words";

const SecretMinutes = lazy(async () => ({ default: (await import("../secret/SecretMinutes")).SecretMinutes }));

export function MinutesPage() {
  return <WithMeeting>{(held) => <Sheet {...held} />}</WithMeeting>;
}

function Sheet(held: Held) {
  const { meeting, agenda } = held;
  // Minutes are handed to others, so nobody in them is "you".
  const anyReader = { ...use(ReaderContext), account: undefined };
  return (
    <ReaderContext value={anyReader}>
      <div className="max-w-3xl space-y-6 print:text-[10.5pt]">
        <PageHeader
          back={{ href: meetingPath(meeting.id), label: t("back") }}
          title={<Words of={t.message("minutesOf", { title: asText(agenda.title) })} />}
        />
        {hasClosed(meeting) ? (
          <Counted {...held}>{(minutes) => <Body {...held} minutes={minutes} />}</Counted>
        ) : (
          <Notice>{t("notClosed")}</Notice>
        )}
      </div>
    </ReaderContext>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="space-y-3">
      <h2 className="break-after-avoid border-b border-edge pb-1 text-lg font-semibold">{title}</h2>
      {children}
    </section>
  );
}

function Body({ minutes, ...held }: Held & { minutes: Minutes }) {
  const hall = useHall();
  const { record, agenda, acts, spoiled, members } = minutes;
  const { opensAt } = record.wording.rules;
  const names = useNames(record.id);
  const id = asText(`${record.id}`);
  const lines = acts.map((act) => ({
    message: actMessage(act, members),
    people: [...("member" in act ? [act.member] : []), ...("holder" in act ? [act.holder] : [])],
  }));
  return (
    <>
      <div className="flex flex-wrap gap-2 print:hidden">
        <Button small onClick={() => print()}>
          <Printer aria-hidden className="size-4" />
          {t("print")}
        </Button>
        <Save
          type="application/json"
          make={async () => ({ name: t("minutesFile", { id }), content: await getMinutesFile(hall, { minutes }) })}
        >
          {t("save")}
        </Save>
        <Save
          type="text/csv"
          make={async () => ({ name: t("csvFile", { id }), content: await writeResultsCsv(minutes) })}
        >
          {t("csv")}
        </Save>
      </div>
      <WithNames names={names} of={[record.chair, ...spoiled.slice(0, 100)]}>
        <Facts
          rows={[
            [t("meeting"), t("where", { id, chain: asText(hall.config.chain.name) })],
            [t("chair"), <Account key="chair" address={record.chair} full />],
            opensAt > 0 && [t("opened"), <Time key="opened" time={opensAt} show="absolute" />],
            [t("closed"), <Time key="closed" time={record.closedAt} show="absolute" />],
          ]}
        />
        {agenda.text && <UserText text={agenda.text} />}
        <Part title={t("attendance")}>
          <p>
            <Sentences
              of={[
                ...attendanceMessages(minutes),
                ...spoiled.map((member) => t.message("spoiled", { member: asAccount(member) })),
              ]}
            />
          </p>
        </Part>
      </WithNames>
      <Part title={t("decisions")}>
        <div className="space-y-6">
          {[...agenda.questions.entries()].map(([position, question]) => (
            <Decision key={position} minutes={minutes} position={position} question={question} />
          ))}
        </div>
      </Part>
      {record.opened && (
        <Part title={t("secrecy")}>
          <Suspense>
            <SecretMinutes {...held} minutes={minutes} />
          </Suspense>
        </Part>
      )}
      <Part title={t("acts")}>
        {lines.length === 0 && <p>{t("noActs")}</p>}
        <ul className="list-disc space-y-1 pl-5 empty:hidden">
          {[...lines.entries()].map(([place, { message, people }]) => (
            <li key={place}>
              <WithNames names={names} of={people}>
                <Words of={message} />
              </WithNames>
            </li>
          ))}
        </ul>
      </Part>
      <div className="break-inside-avoid space-y-6">
        <Part title={t("checking")}>
          <Agreement minutes={minutes} />
          <div className="space-y-1 text-sm wrap-anywhere text-muted">
            <p>{t("fingerprint", { hash: asText(minutes.fingerprint) })}</p>
            {record.closingBlock && (
              <p>
                {t("seed", { number: asText(`${record.closingBlock.number}`), hash: asText(record.closingBlock.hash) })}
              </p>
            )}
            <p>{t("contract", { address: asText(record.contract) })}</p>
          </div>
        </Part>
        <div className="hidden grid-cols-[2fr_1fr] gap-8 pt-10 text-sm print:grid">
          <p className="border-t border-ink pt-1">{t("signed")}</p>
          <p className="border-t border-ink pt-1">{t("date")}</p>
        </div>
      </div>
    </>
  );
}

function Decision(props: ResultProps) {
  const { minutes, position, question } = props;
  const result = minutes.results[position];
  const stv = result?.stv && { question, count: result.stv, roll: minutes.members };
  // The sentence for a decided motion or an unopposed election has all its figures.
  const needsTable =
    result && !stv && (result.outcome === "NoQuorum" || (question.kind !== "motion" && !isUnopposed(question)));
  const blt = t("bltFile", { id: asText(`${minutes.record.id}`), number: position + 1 });
  return (
    <div className="space-y-2">
      <div className="break-inside-avoid space-y-1">
        <h3 className="font-medium wrap-anywhere">
          <Numbered position={position} title={question.title} />
        </h3>
        {question.text && <UserText text={question.text} />}
        {question.kind !== "motion" && (
          <p className="text-sm text-muted">
            <Words of={questionRule(question)} />
          </p>
        )}
        <InWords {...props} />
      </div>
      {needsTable && <TotalsTable {...props} result={result} />}
      {stv && <RoundTables {...stv} />}
      {stv && <RoundList {...stv} />}
      {isRanking(question) && (
        <Save type="text/plain" make={async () => ({ name: blt, content: writeRankingsBlt(minutes, position) })}>
          {t("blt")}
        </Save>
      )}
    </div>
  );
}
