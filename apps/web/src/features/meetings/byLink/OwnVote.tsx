import { type LinkKey, type Member, readAnswers, whyNotCast } from "@guildhall/sdk/meetings";
import { CircleCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Button, Spinner } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { Cast, useCast } from "../paper/cast";
import { useRelayed } from "../paper/relay";
import { keptAnswers } from "../paper/useAnswers";
import type { Held } from "../WithMeeting";
import { LinkPaper } from "./LinkPaper";
import { News } from "./News";
import { t } from "./words";

interface Props extends Held {
  link: LinkKey;
  member: Member;
  proxies: ReactNode;
}

/** A member's paper until one is cast for them, and then what became of it. */
export function OwnVote({ link, member, proxies, ...held }: Props) {
  const { meeting, agenda } = held;
  const hall = useHall();
  const canVote = !whyNotCast(meeting, { account: member.address, member, way: "Own" }, useNow());
  const cast = useCast(meeting, member);
  const relayed = useRelayed(meeting, member, "Own");
  const hasFailed = relayed?.status === "failed";
  const waiting = hasFailed ? undefined : relayed;

  // The paper is put away whenever one is sent or counted, whoever sent it.
  const issue = `${waiting?.signedAt} ${member.way} ${member.time}`;
  const [reopened, setReopened] = useState(() =>
    keptAnswers(hall, meeting, { member, way: "Own" }) ? issue : undefined,
  );
  const [signedHere, setSignedHere] = useState<number>();

  if (canVote && (reopened === issue || hasFailed || (!member.way && !waiting))) {
    const earlier = relayed?.answers ?? cast.data;
    const onLeave = reopened === issue && (member.way || waiting) ? () => setReopened(undefined) : undefined;
    return (
      <>
        {hasFailed && (
          <Notice tone="danger" title={t("failed")}>
            {t("failedText")}
          </Notice>
        )}
        <LinkPaper
          key={issue}
          {...held}
          link={link}
          member={member}
          way="Own"
          earlier={earlier ? readAnswers(agenda, earlier) : undefined}
          onSigned={setSignedHere}
          onLeave={onLeave}
        >
          {proxies}
        </LinkPaper>
      </>
    );
  }

  const isOwn = waiting !== undefined || member.way === "Own";
  const time = waiting?.signedAt ?? member.time;
  const again = canVote && (
    <>
      {isOwn && time !== signedHere && (
        <p className="text-sm">
          <Words of={t.message("castEarlier", { time: asNode(<Time time={time} show="absolute" />) })} />
        </p>
      )}
      <Button variant="secondary" onClick={() => setReopened(issue)}>
        {t(isOwn ? "change" : "voteMyself")}
      </Button>
    </>
  );
  return (
    <>
      {waiting ? (
        <Card aria-label={t("yourVote")}>
          <News icon={<Spinner />} title={t("waiting")} text={t("waitingText")} />
          <Cast meeting={meeting} agenda={agenda} written={waiting.answers} />
          {again}
        </Card>
      ) : (
        <Standing {...held} member={member}>
          {again}
        </Standing>
      )}
      {proxies}
    </>
  );
}

/** The paper that counts for a member. */
export function Standing({ meeting, agenda, member, children }: Held & { member: Member; children?: ReactNode }) {
  const written = useCast(meeting, member).data;
  return (
    <Card aria-label={t("yourVote")}>
      <News icon={<CircleCheck aria-hidden className="size-7" />} title={t(`cast.${member.way ?? "Own"}`)} />
      {written && <Cast meeting={meeting} agenda={agenda} written={written} />}
      {children}
    </Card>
  );
}
