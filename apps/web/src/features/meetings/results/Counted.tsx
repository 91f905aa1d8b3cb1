import type { Minutes } from "@guildhall/sdk/meetings";
import { lazy, type ReactNode, Suspense } from "react";
import { Loaded, lastError } from "@/chain/Loaded";
import { HelpLink } from "@/ui/HelpLink";
import { Skeleton } from "@/ui/Skeleton";
import { Meter } from "@/voting/Meter";
import type { Held } from "../WithMeeting";
import { Differs, Unchecked } from "./Declared";
import { useMinutes, useProgress } from "./minutesQuery";
import { t } from "./words";

const SecretCounted = lazy(async () => ({ default: (await import("../secret/SecretCounted")).SecretCounted }));

/** Whether the declared result is the count's. Only a difference is loud. */
export function Agreement({ minutes: { agrees, record } }: { minutes: Minutes }) {
  if (agrees === false) return null;
  return (
    <p className="text-sm text-muted">
      {record.opened && `${t("proven")} `}
      {t(agrees ? "agrees" : "undeclared")}{" "}
      <HelpLink topic={record.opened ? "meeting-secret-check" : "meeting-check"}>{t("check")}</HelpLink>
    </p>
  );
}

type Props = Held & { children(minutes: Minutes): ReactNode };

/** Counts a closed meeting in this browser. If its papers cannot be had, it says why, and what was declared. */
export function Counted(props: Props) {
  if (!props.agenda.secret) return <OpenCounted {...props} />;
  return (
    <Suspense fallback={<Skeleton what={t("what")} rows={3} />}>
      <SecretCounted {...props} />
    </Suspense>
  );
}

function OpenCounted({ children, ...held }: Props) {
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
      {minutes.data?.agrees === false && <Differs {...held} />}
      <Loaded query={minutes} what={t("what")} rows={6}>
        {children}
      </Loaded>
      {hasFailed && <Unchecked {...held} />}
    </>
  );
}
