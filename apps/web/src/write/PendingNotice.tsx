import { useEffect, useRef } from "react";
import { useHall } from "@/chain/hall";
import { BASE_PATH } from "@/chain/site";
import { Button, ButtonLink } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { toast } from "@/ui/toast";
import { Words } from "@/ui/Words";
import { PendingText } from "./PendingText";
import { forgetPending, isFollowed, isInDoubt, isUnderWay, messagesOfPending, type Pending } from "./pending";
import { t } from "./pending.words";
import { SendYourself } from "./SendYourself";
import { useReview } from "./WriteProvider";

const TONES = {
  pending: "accent",
  proposed: "accent",
  sent: "accent",
  late: "warn",
  undone: "warn",
  inDoubt: "warn",
  failed: "danger",
} as const;

function kindOf(entry: Pending): keyof typeof TONES {
  if (isInDoubt(entry)) return "inDoubt";
  if (!isUnderWay(entry)) return "failed";
  if (entry.late) return "late";
  if (entry.minedIn) return "undone";
  if (entry.handed) return "sent";
  return entry.state === "proposed" ? "proposed" : "pending";
}

export default function PendingNotice({ entry }: { entry: Pending }) {
  const hall = useHall();
  const review = useReview();
  const kind = kindOf(entry);
  const title = <Words of={t.message(`title.${kind}`, { label: messagesOfPending(entry).label })} />;

  // The notice is at the top of the page, which may be out of sight when it changes.
  const told = useRef(kind);
  useEffect(() => {
    if (told.current !== kind && window.scrollY > 0) toast.warning(title, { description: t("seeTop") });
    told.current = kind;
  });

  return (
    <Notice
      tone={TONES[kind]}
      title={title}
      action={
        <div className="flex flex-wrap gap-2 text-ink">
          {isUnderWay(entry) && entry.handed && (
            <SendYourself
              handed={entry.handed}
              onPlanned={(plan) => review(plan, { direct: true })}
              variant={entry.late ? "primary" : "secondary"}
            />
          )}
          {!isUnderWay(entry) && <NextStep entry={entry} />}
          <Button variant="secondary" small onClick={() => forgetPending(hall, entry.id)}>
            {isFollowed(entry) ? t("stopFollowing") : t("dismiss")}
          </Button>
        </div>
      }
    >
      <PendingText entry={entry} />
    </Notice>
  );
}

function NextStep({ entry }: { entry: Pending }) {
  const { account, done, page, form, sent, handed, reviewed } = entry;
  const step = (sent ?? handed)?.step;
  const review = useReview();
  // Where nobody knows how it ended, sending it again unseen could pay twice.
  if (!step || !reviewed || isInDoubt(entry)) {
    return (
      <ButtonLink variant="secondary" small href={page.replace(BASE_PATH, "")}>
        {t("goToPage")}
      </ButtonLink>
    );
  }
  const { confirmPhrase, ...words } = reviewed;
  const plan = { ...words, account, done, steps: [step] };
  const options = { confirmPhrase, form, caution: t.message("retried") };
  return (
    <Button variant="secondary" small onClick={() => review(plan, options)}>
      {t("tryAgain")}
    </Button>
  );
}
