import type { TellerStep } from "@guildhall/sdk/meetings";
import { Spinner } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { Sentences, Words } from "@/ui/Words";
import { Meter } from "@/voting/Meter";
import type { Serving, Teller } from "./useServing";
import { t } from "./words";

export interface WorkingProps {
  teller: Teller;
  serving: Serving & { retry(): void };
}

/** What the page is doing for its teller, or whom it is waiting for. */
export function Working({ teller, serving, stage }: WorkingProps & { stage: TellerStep["stage"] }) {
  const { step, checks, failure, retry } = serving;
  if (failure) {
    return (
      <>
        <Failure title={t("notSent")} error={failure.error} onRetry={retry} />
        {failure.retries && <p className="text-sm text-muted">{t("retries")}</p>}
      </>
    );
  }
  const [action] = step?.kind === "send" ? step.said : [];
  const papers = checks?.papers;
  return (
    <div role="status" className="space-y-3 rounded-md bg-accent-soft p-4">
      <p className="flex items-center gap-2 font-semibold">
        <Spinner />
        {t("stayOpen")}
      </p>
      {papers && papers.total > 0 ? (
        <Meter label={t("papersChecked")} done={papers.done} total={papers.total} />
      ) : action ? (
        <p>
          <Words of={t.message("sending", { step: action })} /> {!teller.isLink && t("approve")}
        </p>
      ) : (
        <p>{step ? <Sentences of={step.said} /> : t(`working.${stage}`)}</p>
      )}
    </div>
  );
}
