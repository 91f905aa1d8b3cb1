import {
  type Ballot,
  type ChairAction,
  isRollComplete,
  mayMarkPaper,
  planCancelBallot,
  planCloseBallot,
  planOpenBallot,
  whyNotChair,
} from "@guildhall/sdk/ballots";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { ButtonLink } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { Sentences } from "@/ui/Words";
import { Meter } from "@/voting/Meter";
import { useViewer } from "@/wallet/viewer";
import { WriteButton } from "@/write/WriteButton";
import { t } from "./chair.words";
import { useUnpublishedRoll } from "./draft/useUnpublishedRoll";
import { editBallotPath } from "./paths";
import { useVoter } from "./vote/useVoter";

export function ChairActions({ ballot, title }: { ballot: Ballot; title: string }) {
  const hall = useHall();
  const viewer = useViewer();
  const now = useNow();
  const voter = useVoter(ballot).data;
  const resumable = useUnpublishedRoll(ballot, title);
  const refusalOf = (action: ChairAction) => whyNotChair(action, ballot, viewer, now);
  const may = (action: ChairAction) => refusalOf(action) === undefined;
  if (!may("amend") && !may("close") && !may("cancel")) return null;

  const { id, roll } = ballot;
  const unfinished = may("amend") && !isRollComplete(ballot);
  const obstacle = may("amend") && !unfinished ? refusalOf("open") : undefined;
  const write = (plan: typeof planOpenBallot) => ({
    plan: (account: Ballot["chair"]) => plan(hall, { account, ballot }),
  });

  function nextStep() {
    if (resumable) return <WriteButton {...resumable}>{t(roll.published > 0 ? "resume" : "publish")}</WriteButton>;
    if (may("open")) return <WriteButton {...write(planOpenBallot)}>{t("open")}</WriteButton>;
    if (may("amend"))
      return <ButtonLink href={editBallotPath(id)}>{t(unfinished ? "addVoters" : "correct")}</ButtonLink>;
    return may("close") && <WriteButton {...write(planCloseBallot)}>{t("close")}</WriteButton>;
  }
  const next = nextStep();
  // A chair who can also vote has the paper's button at the foot of the screen, and there is room for one.
  const isMain = voter !== undefined && !mayMarkPaper(ballot, { account: viewer, voter: voter ?? undefined }, now);

  return (
    <>
      <p>
        {t("youChair")} {obstacle && <Sentences of={obstacle.messages} />}
      </p>
      {unfinished && roll.size > 0 && <Meter label={t("published")} done={roll.published} total={roll.size} />}
      {unfinished && roll.size > 0 && !resumable && <p>{t("addAgain")}</p>}
      <div className="flex flex-wrap gap-3">
        {next && (isMain || may("amend") ? <MainAction>{next}</MainAction> : next)}
        {may("amend") && (resumable || may("open")) && (
          <ButtonLink variant="secondary" href={editBallotPath(id)}>
            {t("correct")}
          </ButtonLink>
        )}
        {may("cancel") && (
          <WriteButton variant="danger" {...write(planCancelBallot)}>
            {t("cancel")}
          </WriteButton>
        )}
      </div>
    </>
  );
}
