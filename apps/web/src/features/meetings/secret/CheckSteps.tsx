import { type Agenda, isRanking, type Minutes, tellersMessages } from "@guildhall/sdk/meetings";
import { Circle, CircleAlert, CircleCheck, CircleX } from "lucide-react";
import { Spinner } from "@/ui/Button";
import { Sentences } from "@/ui/Words";
import { Meter } from "@/voting/Meter";
import type { Checks } from "./queries";
import { t } from "./words";

const STEPS = ["reading", "key", "papers", "shuffles", "shares", "totals", "declared"] as const;

type Step = (typeof STEPS)[number];

const ICONS = {
  waiting: <Circle aria-hidden className="size-5 text-edge" />,
  running: <Spinner />,
  passed: <CircleCheck aria-hidden className="size-5 text-accent" />,
  failed: <CircleX aria-hidden className="size-5 text-danger" />,
  stopped: <CircleAlert aria-hidden className="size-5 text-warn" />,
};

interface Props {
  agenda: Agenda;
  checks: Checks;
  /** What the check came to, once it has ended. */
  minutes?: Minutes | undefined;
  /** It ended early. */
  hasStopped?: boolean;
}

/** The checks of a secret count, each as it stands. */
export function CheckSteps({ agenda, checks, minutes, hasStopped }: Props) {
  const skips = { shuffles: !agenda.questions.some(isRanking), declared: minutes?.agrees === undefined };
  const steps = STEPS.filter((step) => !(step in skips && skips[step as keyof typeof skips]));
  // A step has passed once the next has begun.
  const current = Math.max(
    0,
    steps.findLastIndex((step) => step in checks),
  );
  function stateOf(step: Step, place: number): keyof typeof ICONS {
    if (minutes) return step === "declared" && !minutes.agrees ? "failed" : "passed";
    if (place === current) return hasStopped ? "stopped" : "running";
    return place < current ? "passed" : "waiting";
  }
  const opened = minutes?.record.opened;
  const { papers } = checks;
  return (
    <ol aria-label={t("steps")} className="space-y-3">
      {steps.map((step, place) => {
        const state = stateOf(step, place);
        return (
          <li key={step} className="flex gap-3">
            <span className="grid size-6 shrink-0 place-items-center">{ICONS[state]}</span>
            <div className="min-w-0 flex-1 space-y-1">
              <p className={state === "waiting" ? "text-muted" : undefined}>
                {t(`step.${step}`)} <span className="sr-only">{t(`state.${state}`)}</span>
              </p>
              {step === "papers" && state === "running" && papers && papers.total > 0 && (
                <Meter label={t("papersChecked")} done={papers.done} total={papers.total} />
              )}
              {step === "papers" && minutes && (
                <p className="text-sm text-muted">
                  {t("papersFound", {
                    count: minutes.voterCount - minutes.spoiled.length,
                    spoiled: minutes.spoiled.length,
                  })}
                </p>
              )}
              {step === "shares" && opened && (
                <p className="text-sm text-muted">
                  <Sentences of={tellersMessages(opened.tellers)} />
                </p>
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}
