"use client";

import { findMeetings, getMeetings } from "@guildhall/sdk/meetings";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useHall } from "@/chain/hall";
import { useHead } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { useStore } from "@/storage/browserStore";
import { ButtonLink } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { CARD, PageHeader } from "@/ui/Page";
import { NEW } from "@/voting/drafts";
import { useViewer } from "@/wallet/viewer";
import { numberLabel } from "../labels";
import { MeetingTitle } from "../MeetingTitle";
import { MEETINGS_PATH, NEW_MEETING_PATH } from "../paths";
import { t } from "./choose.words";
import { draftsStore } from "./drafts";
import { StartFrom } from "./StartFrom";
import { copyOfMeeting, draftOfTemplate } from "./templates";

const TEMPLATES = ["annual", "election", "motion"] as const;
const MOST_EARLIER = 5;
const LIST = `${CARD} divide-y divide-rule`;

function Choice({ hint, children }: { hint: string; children: ReactNode }) {
  return (
    <li className="relative flex items-center gap-3 px-4 py-4 hover:bg-sunken/50 sm:px-6">
      <div className="min-w-0 flex-1 wrap-anywhere">
        {children}
        <p className="text-sm text-muted">{hint}</p>
      </div>
      <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />
    </li>
  );
}

/** The one page that leads to a meeting or to a ballot. */
export function NewVote() {
  const hall = useHall();
  const hasMeetings = hall.config.contracts.meetings !== undefined;
  const unfinished = useStore(draftsStore(hall))[NEW];
  const goOn = (
    <ButtonLink small href={NEW_MEETING_PATH}>
      {t("goOn")}
    </ButtonLink>
  );
  return (
    <div className="max-w-2xl space-y-6">
      <PageHeader back={{ href: MEETINGS_PATH, label: t("back") }} title={t("title")} lead={t("lead")} />
      {!hasMeetings && <Notice>{t("noMeetings")}</Notice>}
      {hasMeetings && unfinished && <Notice action={goOn}>{t("unfinished")}</Notice>}
      <Loaded query={useHead()} what={t("title")} rows={6}>
        {({ time }) => (
          <>
            <ul className={LIST}>
              {(hasMeetings ? TEMPLATES : []).map((template) => (
                <Choice key={template} hint={t(`hint.${template}`)}>
                  <StartFrom variant="row" make={() => draftOfTemplate(template, time)}>
                    {t(`kind.${template}`)}
                  </StartFrom>
                </Choice>
              ))}
              <Choice hint={t("hint.ballot")}>
                <ButtonLink variant="row" href="/ballots/new/">
                  {t("kind.ballot")}
                </ButtonLink>
              </Choice>
            </ul>
            {hasMeetings && <Earlier now={time} />}
          </>
        )}
      </Loaded>
    </div>
  );
}

function Earlier({ now }: { now: number }) {
  const hall = useHall();
  const chair = useViewer();
  const { data: meetings = [] } = useChainQuery(
    ["earlier meetings", chair],
    chair && (async () => getMeetings(hall, { ids: (await findMeetings(hall, { chair })).slice(0, MOST_EARLIER) })),
  );
  if (meetings.length === 0) return null;
  return (
    <section aria-label={t("earlier")} className="space-y-2">
      <h2 className="text-lg font-semibold">{t("earlier")}</h2>
      <p className="text-sm text-muted">{t("earlierHint")}</p>
      <ul className={LIST}>
        {meetings.map((meeting) => (
          <Choice key={meeting.id} hint={numberLabel(meeting)}>
            <StartFrom variant="row" make={() => copyOfMeeting(hall, meeting, now)}>
              <MeetingTitle meeting={meeting} />
            </StartFrom>
          </Choice>
        ))}
      </ul>
    </section>
  );
}
