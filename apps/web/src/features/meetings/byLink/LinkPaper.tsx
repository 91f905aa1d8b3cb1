import { asText } from "@guildhall/sdk";
import { type Answer, type LinkKey, type Member, memberCode } from "@guildhall/sdk/meetings";
import { type ReactNode, useState } from "react";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { Card } from "@/ui/Page";
import { UserText } from "@/ui/UserText";
import { Questions } from "../paper/Questions";
import { forgetAnswers, useAnswers } from "../paper/useAnswers";
import type { Held } from "../WithMeeting";
import { News } from "./News";
import { Trouble } from "./Trouble";
import { t } from "./words";

type Review = typeof import("./Review");

/** The code that signs is fetched while the member is still marking. */
const loadReview = () => import("./Review");

export interface LinkPaperProps extends Held {
  link: LinkKey;
  /** Whose paper it is. */
  member: Member;
  way: "Own" | "ByProxy";
  onSigned?(signedAt: number): void;
  onSent?(): void;
}

interface Props extends LinkPaperProps {
  /** The answers of the paper that this one would replace. */
  earlier?: readonly Answer[] | undefined;
  onLeave?: (() => void) | undefined;
  /** Shown below the questions. */
  children?: ReactNode;
}

/** A paper to mark, then to check and cast with a link's key. */
export function LinkPaper({ earlier, onLeave, children, ...paper }: Props) {
  const { meeting, agenda, member, way } = paper;
  const hall = useHall();
  const { answers, mark, isRestored } = useAnswers(paper, paper, earlier);
  const [review, setReview] = useState<Review | "loading" | { error: unknown }>();

  if (typeof review === "object" && "Review" in review) {
    return <review.Review {...paper} answers={answers} onBack={() => setReview(undefined)} />;
  }
  function goOn() {
    setReview("loading");
    loadReview().then(setReview, (error: unknown) => setReview({ error }));
  }
  function leave() {
    forgetAnswers(hall, meeting, paper);
    onLeave?.();
  }
  return (
    <>
      {way === "ByProxy" && <News title={t("voteFor", { code: asText(memberCode(member)) })} />}
      {agenda.text && <UserText text={agenda.text} />}
      <Card aria-label={t("yourVote")}>
        {isRestored && <p className="text-sm text-muted">{t("restored")}</p>}
        <Questions
          agenda={agenda}
          voter={{ seal: meeting.seal, account: member.address }}
          answers={answers}
          onChange={(next) => {
            mark(next);
            loadReview().catch(() => {});
          }}
        />
        {typeof review === "object" && <Trouble error={review.error} />}
        <MainAction>
          {onLeave ? (
            <Button variant="secondary" onClick={leave}>
              {t("cancel")}
            </Button>
          ) : (
            <span className="text-sm text-muted sm:order-last">
              {t("answered", { count: answers.filter(({ length }) => length > 0).length, all: answers.length })}
            </span>
          )}
          <Button busy={review === "loading"} onClick={goOn}>
            {t(`review.${way}`)}
          </Button>
        </MainAction>
      </Card>
      {children}
    </>
  );
}
