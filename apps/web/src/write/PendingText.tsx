import { asTime, type Message, verbatim } from "@guildhall/sdk";
import { useHall } from "@/chain/hall";
import { HelpLink } from "@/ui/HelpLink";
import { Sentences } from "@/ui/Words";
import { isInDoubt, type Pending } from "./pending";
import { t } from "./pending.words";

function whatIsKnown({ state, sent, handed, late, error }: Pending): Message[] {
  if (handed && state === "pending") {
    const { lateFrom, deadline } = handed;
    const advice = late ? [late, t.message("sendNow")] : [t.message("handed", { time: asTime(lateFrom) })];
    return deadline === undefined ? advice : [...advice, t.message("deadline", { time: asTime(deadline) })];
  }
  // Before the stored error, since 0.1.0 stored one which says that it has not happened.
  if (state === "dropped" && sent) return [t.message("unseen")];
  return error ? (error.messages ?? [verbatim(error.message)]) : [t.message("followed")];
}

/** What is known of a write that is not done, and where to find out more. */
export function PendingText({ entry }: { entry: Pending }) {
  const { explorerUrl } = useHall().config.chain;
  const { minedIn, sent } = entry;
  return (
    <>
      <p>
        <Sentences of={[...(minedIn ? [t.message("undone")] : []), ...whatIsKnown(entry)]} />
      </p>
      <div className="mt-1 flex flex-wrap items-center gap-x-4 empty:hidden">
        {isInDoubt(entry) && <HelpLink topic="pending">{t("help")}</HelpLink>}
        {explorerUrl && sent && !sent.isSafe && (
          <a
            className="link"
            href={`${explorerUrl.replace(/\/$/, "")}/tx/${sent.hash}`}
            target="_blank"
            rel="noreferrer"
          >
            {t("explorer")}
          </a>
        )}
      </div>
    </>
  );
}
