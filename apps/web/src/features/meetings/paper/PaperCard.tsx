import { type Member, meetingStatusAt, readAnswers, whyNotCast } from "@guildhall/sdk/meetings";
import { useEffect, useRef, useState } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { useViewer } from "@/wallet/viewer";
import { useMember } from "../queries";
import type { Held } from "../WithMeeting";
import { Cast, useCast } from "./cast";
import { Paper } from "./Paper";
import { useRelayed } from "./relay";
import { keptAnswers } from "./useAnswers";
import { t } from "./words";

const PLACE = "scroll-mt-4 print:hidden";

function ToAbout({ agenda }: Held) {
  return (
    agenda.text && (
      <a href="#about" className="link text-sm">
        {t("readAbout")}
      </a>
    )
  );
}

/** The paper for someone who can vote now, or might once they connect, and afterwards what was cast. */
export function PaperCard(held: Held) {
  const viewer = useViewer();
  const member = useMember(held.meeting).data;
  const isOpen = meetingStatusAt(held.meeting, useNow()) === "Open";
  if (viewer) return member && <ForMember key={viewer} {...held} member={member} />;
  return (
    isOpen && (
      <Card title={t("title")} className={PLACE} action={<ToAbout {...held} />}>
        <Paper {...held} member={undefined} way="Own" />
      </Card>
    )
  );
}

function ForMember({ member, ...held }: Held & { member: Member }) {
  const { meeting, agenda } = held;
  const hall = useHall();
  const canVote = !whyNotCast(meeting, { account: member.address, member, way: "Own" }, useNow());
  const cast = useCast(meeting, member);
  const relayed = useRelayed(meeting, member, "Own");
  const waiting = canVote && relayed?.status !== "failed" ? relayed : undefined;

  // The paper is put away whenever one is sent or counted. It comes out again on request, or with unsent marks.
  const issue = `${waiting?.signedAt} ${member.way} ${member.time}`;
  const [reopened, setReopened] = useState(() =>
    keptAnswers(hall, meeting, { member, way: "Own" }) ? issue : undefined,
  );
  const isOut = canVote && (reopened === issue || relayed?.status === "failed" || (!member.way && !waiting));

  // The button that sent it may be screens below where the paper began, so the news is brought into view.
  const card = useRef<HTMLElement>(null);
  const wasOut = useRef(isOut);
  useEffect(() => {
    if (wasOut.current && !isOut) card.current?.scrollIntoView({ block: "start" });
    wasOut.current = isOut;
  }, [isOut]);

  if (isOut) {
    const earlier = relayed?.answers ?? cast.data;
    return (
      <Card ref={card} title={t("title")} className={PLACE} action={<ToAbout {...held} />}>
        <Paper
          key={issue}
          {...held}
          member={member}
          way="Own"
          earlier={earlier ? readAnswers(agenda, earlier) : undefined}
        />
      </Card>
    );
  }
  if (!member.way && !waiting) return null;

  const again = waiting || member.way === "Own" ? (meeting.rules.changeable ? "change" : "sendMyself") : "voteMyself";
  const reopen = canVote && (
    <Button variant="secondary" small onClick={() => setReopened(issue)}>
      {t(again)}
    </Button>
  );
  return (
    <Card ref={card} title={t("title")} className={PLACE} action={reopen}>
      {waiting ? (
        <>
          <Notice title={t("waiting")}>{t("willSay")}</Notice>
          <Cast meeting={meeting} agenda={agenda} written={waiting.answers} />
        </>
      ) : (
        <>
          <Notice tone="accent" title={member.way && t(`cast.${member.way}`)} />
          <Loaded query={cast} what={t("whatCast")}>
            {(written) => written && <Cast meeting={meeting} agenda={agenda} written={written} />}
          </Loaded>
        </>
      )}
    </Card>
  );
}
