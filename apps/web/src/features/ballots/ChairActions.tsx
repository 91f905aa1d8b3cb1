import {
  type Ballot,
  type ChairAction,
  isRollComplete,
  planCancelBallot,
  planCloseBallot,
  planOpenBallot,
  whyNotChair,
} from "@guildhall/sdk/ballots";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { ButtonLink } from "@/ui/Button";
import { editBallotPath } from "@/ui/paths";
import { useViewer } from "@/wallet/viewer";
import { WriteButton } from "@/write/WriteButton";
import { useUnpublishedRoll } from "./draft/useUnpublishedRoll";
import { Meter } from "./results/Bars";

export function ChairActions({ ballot, title }: { ballot: Ballot; title: string }) {
  const hall = useHall();
  const viewer = useViewer();
  const now = useNow();
  const resumable = useUnpublishedRoll(ballot, title);
  const refusalOf = (action: ChairAction) => whyNotChair(action, ballot, viewer, now);
  const may = (action: ChairAction) => refusalOf(action) === undefined;
  if (!may("amend") && !may("close") && !may("cancel")) return null;

  const { id, roll } = ballot;
  const unfinished = may("amend") && !isRollComplete(ballot);
  return (
    <>
      <p>You chair this ballot. {may("amend") && !unfinished && refusalOf("open")?.message}</p>
      {unfinished && roll.size > 0 && <Meter label="Voters published" done={roll.published} total={roll.size} />}
      {unfinished && roll.size > 0 && !resumable && (
        <p>Add the same list again, and publishing goes on from where it stopped.</p>
      )}
      <div className="flex flex-wrap gap-3">
        {resumable && (
          <WriteButton {...resumable}>
            {roll.published > 0 ? "Resume publishing the roll" : "Publish the roll"}
          </WriteButton>
        )}
        {may("open") && (
          <WriteButton plan={(account) => planOpenBallot(hall, { account, ballot: id })}>Open the voting</WriteButton>
        )}
        {may("amend") && (
          <ButtonLink variant={unfinished && !resumable ? "primary" : "secondary"} href={editBallotPath(id)}>
            {unfinished && !resumable ? "Add the voters" : "Correct the draft"}
          </ButtonLink>
        )}
        {may("close") && (
          <WriteButton plan={(account) => planCloseBallot(hall, { account, ballot: id })}>Close the voting</WriteButton>
        )}
        {may("cancel") && (
          <WriteButton variant="danger" plan={(account) => planCancelBallot(hall, { account, ballot: id })}>
            Cancel the ballot
          </WriteButton>
        )}
      </div>
    </>
  );
}
