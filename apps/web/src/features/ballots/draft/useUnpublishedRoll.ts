import { sameAddress } from "@guildhall/sdk";
import { type Ballot, isRollComplete, planAmendBallot } from "@guildhall/sdk/ballots";
import { useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { useHall } from "@/chain/hall";
import { useStore } from "@/storage/browserStore";
import { toast } from "@/ui/toast";
import { NEW } from "@/voting/drafts";
import { hasRoll } from "@/voting/roll/source";
import { useViewer } from "@/wallet/viewer";
import { plainError } from "@/words/plain";
import { useReview } from "@/write/WriteProvider";
import { ballotOfDraft } from "./ballotOfDraft";
import { draftsStore, justCreated, keptDraft, saveDraft } from "./drafts";

/** The write that publishes the rest of a Draft's roll, if this browser has the list. */
export function useUnpublishedRoll(ballot: Ballot, title: string) {
  const hall = useHall();
  const client = useQueryClient();
  const review = useReview();
  const viewer = useViewer();
  const drafts = useStore(draftsStore(hall));
  const { id, chair, status } = ballot;
  const kept = keptDraft(drafts, ballot, title);
  const draft = status === "Draft" && !isRollComplete(ballot) && kept && hasRoll(kept) ? kept : undefined;

  const forget = () => saveDraft(hall, `${id}`, undefined);
  const write = draft && {
    async plan() {
      if (draft === drafts[NEW]) {
        saveDraft(hall, `${id}`, draft);
        saveDraft(hall, NEW, undefined);
      }
      return planAmendBallot(hall, { account: chair, ballot: id, ...(await ballotOfDraft(client, draft, ballot)) });
    },
    onDone: forget,
  };

  useEffect(() => {
    if (status !== "Draft" && drafts[`${id}`]) forget();
    if (!write || !sameAddress(viewer, chair) || !justCreated.delete(id)) return;
    write.plan().then(
      (plan) => review(plan, { onDone: forget }),
      (error: unknown) => toast.error(plainError(error), { duration: 15_000 }),
    );
  });
  return write;
}
