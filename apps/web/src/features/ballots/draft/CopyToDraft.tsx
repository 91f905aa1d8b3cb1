import { explainError } from "@guildhall/sdk";
import { type Ballot, type BallotText, isRollComplete } from "@guildhall/sdk/ballots";
import { Files } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { toast } from "@/ui/toast";
import { blankDraft, draftOfBallot, draftsStore, isStarted, NEW, NO_ROLL, saveDraft } from "./drafts";
import { sourceOfBallot } from "./rollSources";

export function CopyToDraft({ ballot, wording }: { ballot: Ballot; wording: BallotText }) {
  const hall = useHall();
  const router = useRouter();
  const now = useNow();
  const [busy, setBusy] = useState(false);
  const [asking, setAsking] = useState(false);
  const unfinished = () => draftsStore(hall).get()[NEW];

  async function copy() {
    setAsking(false);
    setBusy(true);
    try {
      const roll = isRollComplete(ballot) ? await sourceOfBallot(hall, ballot) : NO_ROLL;
      saveDraft(hall, NEW, { ...draftOfBallot(ballot, wording, now), ...roll, closesAt: blankDraft(now).closesAt });
      router.push("/ballots/new/");
    } catch (error) {
      toast.error(explainError(error).message, { duration: 15_000 });
      setBusy(false);
    }
  }

  return (
    <>
      <Button
        variant="secondary"
        small
        busy={busy}
        onClick={() => (isStarted(unfinished() ?? blankDraft(now)) ? setAsking(true) : copy())}
      >
        {!busy && <Files aria-hidden className="size-4" />}
        Copy to a new draft
      </Button>
      <Dialog open={asking} onClose={() => setAsking(false)} title="Replace your unfinished ballot?">
        <p className="wrap-anywhere">
          You have started on “{unfinished()?.title || "a new ballot"}” and not published it. The copy would take its
          place.
        </p>
        <div className="flex flex-wrap justify-end gap-3">
          <Button variant="secondary" onClick={() => setAsking(false)}>
            Keep it
          </Button>
          <Button variant="danger" onClick={copy}>
            Replace it
          </Button>
        </div>
      </Dialog>
    </>
  );
}
