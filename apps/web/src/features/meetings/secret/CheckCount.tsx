import type { Minutes } from "@guildhall/sdk/meetings";
import { ShieldCheck } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { WithTellers } from "../tellers/WithTellers";
import type { Held } from "../WithMeeting";
import { CheckSteps } from "./CheckSteps";
import { type Checker, openChecker } from "./checker";
import { type Checks, withProgress } from "./queries";
import { t } from "./words";

interface Run {
  checks: Checks;
  minutes?: Minutes;
  error?: unknown;
}

/** Checks a count again for someone who wants to watch. It takes nothing from the check that the page began with. */
export function CheckCount(held: Held) {
  const { config } = useHall();
  const [run, setRun] = useState<Run>();
  const checker = useRef<Checker>(undefined);
  useEffect(() => () => checker.current?.close(), []);

  function check() {
    let checks: Checks = {};
    setRun({ checks });
    checker.current = openChecker();
    checker.current
      .call("minutes", { config, meeting: held.meeting.id }, (progress) => {
        checks = withProgress(checks, progress);
        setRun({ checks });
      })
      .then(
        (minutes) => setRun({ checks, minutes }),
        (error: unknown) => setRun({ checks, error }),
      )
      .finally(checker.current.close);
  }

  const hasStopped = run !== undefined && "error" in run;
  const hasPassed = run?.minutes?.agrees !== false;
  return (
    <section aria-label={t("checkTitle")} className="min-w-0 space-y-3 print:hidden">
      <h3 className="font-semibold">{t("checkTitle")}</h3>
      <p className="text-sm">
        {t("checkLead")} <HelpLink topic="meeting-secret-check">{t("checkHelp")}</HelpLink>
      </p>
      <Button variant="secondary" busy={run && !run.minutes && !hasStopped} onClick={check}>
        <ShieldCheck aria-hidden className="size-4" />
        {t("check")}
      </Button>
      {run && (
        <WithTellers {...held}>
          <CheckSteps agenda={held.agenda} checks={run.checks} minutes={run.minutes} hasStopped={hasStopped} />
        </WithTellers>
      )}
      {run?.minutes && (
        <Notice tone={hasPassed ? "accent" : "danger"} title={t(hasPassed ? "checkPassed" : "checkFailed")} />
      )}
      {hasStopped && <Failure title={t("checkStopped")} error={run.error} />}
    </section>
  );
}
