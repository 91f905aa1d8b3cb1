import { asText } from "@guildhall/sdk";
import { type Ballot, type BallotText, isRollComplete } from "@guildhall/sdk/ballots";
import { Files } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { toast } from "@/ui/toast";
import { Words } from "@/ui/Words";
import { NEW } from "@/voting/drafts";
import { NO_ROLL } from "@/voting/roll/source";
import { plainError } from "@/words/plain";
import { blankDraft, draftOfBallot, draftsStore, isStarted, saveDraft } from "./drafts";
import { sourceOfBallot } from "./rollSources";
import { t } from "./words";

export function CopyToDraft({ ballot, text }: { ballot: Ballot; text: BallotText }) {
  const hall = useHall();
  const router = useRouter();
  const now = useNow();
  const [busy, setBusy] = useState(false);
  const [asking, setAsking] = useState(false);
  const unfinished = () => draftsStore(hall).get()[NEW];
  const title = asking && unfinished()?.title;

  async function copy() {
    setAsking(false);
    setBusy(true);
    try {
      const roll = isRollComplete(ballot) ? await sourceOfBallot(hall, ballot) : NO_ROLL;
      saveDraft(hall, NEW, { ...draftOfBallot(ballot, text, now), ...roll, closesAt: blankDraft(now).closesAt });
      router.push("/ballots/new/");
    } catch (error) {
      toast.error(plainError(error), { duration: 15_000 });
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
        {t("copy")}
      </Button>
      <Dialog open={asking} onClose={() => setAsking(false)} title={t("copy.ask")}>
        <p className="wrap-anywhere">
          {title ? (
            <Words of={t.message("copy.replacesTitled", { title: asText(title) })} />
          ) : (
            t("copy.replacesUntitled")
          )}
        </p>
        <div className="flex flex-wrap justify-end gap-3">
          <Button variant="secondary" onClick={() => setAsking(false)}>
            {t("copy.keep")}
          </Button>
          <Button variant="danger" onClick={copy}>
            {t("copy.replace")}
          </Button>
        </div>
      </Dialog>
    </>
  );
}
