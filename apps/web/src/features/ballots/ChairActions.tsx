import {
  type Ballot,
  type ChairAction,
  isRollComplete,
  planAmendBallot,
  planCancelBallot,
  planCloseBallot,
  planOpenBallot,
  whyNotChair,
} from "@guildhall/sdk";
import { useQueryClient } from "@tanstack/react-query";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { useStore } from "@/storage/browserStore";
import { ButtonLink } from "@/ui/Button";
import { useViewer } from "@/wallet/viewer";
import { WriteButton } from "@/write/WriteButton";
import { ballotOfDraft } from "./draft/ballotOfDraft";
import { type Draft, draftsStore, hasRoll, keptDraft, NEW, saveDraft } from "./draft/drafts";
import { Meter } from "./results/Bars";

export function ChairActions({ ballot, title }: { ballot: Ballot; title: string }) {
  const [hall, client, viewer, now] = [useHall(), useQueryClient(), useViewer(), useNow()];
  const drafts = useStore(draftsStore(hall));
  const refusalOf = (action: ChairAction) => whyNotChair(action, ballot, viewer, now);
  const may = (action: ChairAction) => refusalOf(action) === undefined;
  if (!may("amend") && !may("close") && !may("cancel")) return null;

  const { id, roll } = ballot;
  const kept = keptDraft(drafts, ballot, title);
  const unfinished = may("amend") && !isRollComplete(ballot);
  const resumable = unfinished && kept && hasRoll(kept) ? kept : undefined;
  const forget = () => saveDraft(hall, `${id}`, undefined);
  const resume = async (account: Address, draft: Draft) => {
    if (draft === drafts[NEW]) {
      saveDraft(hall, `${id}`, draft);
      saveDraft(hall, NEW, undefined);
    }
    return planAmendBallot(hall, account, id, await ballotOfDraft(client, draft, ballot));
  };
  return (
    <>
      <p>You chair this ballot. {may("amend") && !unfinished && refusalOf("open")?.message}</p>
      {unfinished && roll.size > 0 && <Meter label="Voters published" done={roll.published} total={roll.size} />}
      {unfinished && roll.size > 0 && !resumable && (
        <p>Add the same list again, and publishing goes on from where it stopped.</p>
      )}
      <div className="flex flex-wrap gap-3">
        {resumable && (
          <WriteButton plan={(account) => resume(account, resumable)} onDone={forget}>
            {roll.published > 0 ? "Resume publishing the roll" : "Publish the roll"}
          </WriteButton>
        )}
        {may("open") && (
          <WriteButton plan={(account) => planOpenBallot(hall, account, id)} onDone={forget}>
            Open the voting
          </WriteButton>
        )}
        {may("amend") && (
          <ButtonLink variant={unfinished && !resumable ? "primary" : "secondary"} href={`/ballot/edit/?id=${id}`}>
            {unfinished && !resumable ? "Add the voters" : "Correct the draft"}
          </ButtonLink>
        )}
        {may("close") && (
          <WriteButton plan={(account) => planCloseBallot(hall, account, id)}>Close the voting</WriteButton>
        )}
        {may("cancel") && (
          <WriteButton variant="danger" plan={(account) => planCancelBallot(hall, account, id)} onDone={forget}>
            Cancel the ballot
          </WriteButton>
        )}
      </div>
    </>
  );
}
