import { sameAddress } from "@guildhall/sdk";
import { useEffect, useRef } from "react";
import { useHall } from "@/chain/hall";
import { BASE_PATH } from "@/chain/site";
import { useStore } from "@/storage/browserStore";
import { Button, ButtonLink } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { toast } from "@/ui/toast";
import { useViewer } from "@/wallet/viewer";
import { forgetPending, isInDoubt, isUnderWay, type Pending, pendingStore } from "./pending";
import { useIsReviewing, useReview } from "./WriteProvider";

const UNDONE = "It was confirmed, and then the network replaced the block that held it.";
const RETRIED = "This is the request that you reviewed before. Any balance that it mentions may have changed since.";

/** The connected account's writes that are under way or went wrong. An open review reports on its own. */
export function PendingNotices() {
  const entries = useStore(pendingStore(useHall()));
  const viewer = useViewer();
  const reviewing = useIsReviewing();
  if (reviewing) return null;
  return entries
    .filter(({ account, state }) => state !== "done" && sameAddress(account, viewer))
    .map((entry) => <PendingNotice key={entry.id} entry={entry} />);
}

function PendingNotice({ entry }: { entry: Pending }) {
  const hall = useHall();
  const { id, label, state, error, minedIn, sent } = entry;
  const underWay = isUnderWay(entry);
  const waitingFor = state === "proposed" ? "Waiting for the other signers" : "Waiting for the network";
  const ending = isInDoubt(entry) ? "Not yet known" : "Not done";
  const title = `${underWay ? (minedIn ? "Undone by the network" : waitingFor) : ending}: ${label}`;

  // The notice is at the top of the page, which may be out of sight when it changes.
  const told = useRef(title);
  useEffect(() => {
    if (told.current !== title && window.scrollY > 0) toast.warning(title, { description: "See the top of the page." });
    told.current = title;
  }, [title]);

  const { explorerUrl } = hall.config.chain;
  return (
    <Notice
      tone={isInDoubt(entry) ? "warn" : underWay ? (minedIn ? "warn" : "accent") : "danger"}
      title={title}
      action={
        <div className="flex flex-wrap gap-2 text-ink">
          {!underWay && <TryAgain entry={entry} />}
          <Button variant="secondary" small onClick={() => forgetPending(hall, id)}>
            {underWay ? "Stop following" : "Dismiss"}
          </Button>
        </div>
      }
    >
      {minedIn && `${UNDONE} `}
      {error?.message ?? "Guildhall is following it, and picks it up again if you leave and come back."}{" "}
      {explorerUrl && sent && !sent.isSafe && (
        <a className="link" href={`${explorerUrl.replace(/\/$/, "")}/tx/${sent.hash}`} target="_blank" rel="noreferrer">
          See it in the block explorer
        </a>
      )}
    </Notice>
  );
}

function TryAgain({ entry }: { entry: Pending }) {
  const { account, done, page, form, sent, reviewed } = entry;
  const review = useReview();
  // Where nobody knows how it ended, sending it again unseen could pay twice.
  if (!sent || !reviewed || isInDoubt(entry)) {
    return (
      <ButtonLink variant="secondary" small href={page.replace(BASE_PATH, "")}>
        Go to its page
      </ButtonLink>
    );
  }
  const { confirmPhrase, ...words } = reviewed;
  const plan = { ...words, account, done, steps: [sent.step], warnings: [RETRIED, ...words.warnings] };
  return (
    <Button variant="secondary" small onClick={() => review(plan, { confirmPhrase, form })}>
      Try again
    </Button>
  );
}
