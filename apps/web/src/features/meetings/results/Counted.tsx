import { asText } from "@guildhall/sdk";
import { type Minutes, readVerdicts, verdictMessage } from "@guildhall/sdk/meetings";
import type { ReactNode } from "react";
import { Loaded, lastError } from "@/chain/Loaded";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import { Meter } from "@/voting/Meter";
import type { Held } from "../WithMeeting";
import { useMinutes, useProgress } from "./minutesQuery";
import { t } from "./words";

export const Numbered = ({ position, title }: { position: number; title: string }) => (
  <Words of={t.message("numbered", { number: position + 1, title: asText(title) })} />
);

function Declared({ meeting, agenda }: Held) {
  const verdicts = meeting.declared && readVerdicts(agenda, meeting.declared);
  if (!verdicts) return <p>{t("noResult")}</p>;
  return (
    <ul className="mt-2 space-y-1 wrap-anywhere">
      {[...agenda.questions.entries()].map(([position, question]) => (
        <li key={position}>
          <Numbered position={position} title={question.title} /> ·{" "}
          <span className="font-semibold">
            {verdicts[position] && <Words of={verdictMessage(question, verdicts[position])} />}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** Whether the declared result is the count's. Only a difference is loud. */
export function Agreement({ minutes: { agrees } }: { minutes: Minutes }) {
  if (agrees === false) return null;
  return (
    <p className="text-sm text-muted">
      {t(agrees ? "agrees" : "undeclared")} <HelpLink topic="meeting-check">{t("check")}</HelpLink>
    </p>
  );
}

/** Counts a closed meeting in this browser. If its papers cannot be had, it says why, and what was declared. */
export function Counted({ children, ...held }: Held & { children(minutes: Minutes): ReactNode }) {
  const { meeting, agenda } = held;
  const minutes = useMinutes(meeting);
  const progress = useProgress(meeting);
  const hasFailed = !minutes.data && lastError(minutes);
  const total = progress?.step === "counting" ? agenda.questions.length : meeting.entryCount;
  return (
    <>
      {minutes.isLoading && !hasFailed && progress && (progress.done > 0 || progress.step === "counting") && (
        <Meter label={t(progress.step)} done={progress.done} total={total} />
      )}
      {minutes.data?.agrees === false && (
        <Notice tone="danger" title={t("differs")}>
          {t("differsBody")}
          <Declared {...held} />
        </Notice>
      )}
      <Loaded query={minutes} what={t("what")} rows={6}>
        {children}
      </Loaded>
      {hasFailed && meeting.declared && (
        <Notice tone="warn" title={t("unchecked")}>
          <Declared {...held} />
        </Notice>
      )}
    </>
  );
}
