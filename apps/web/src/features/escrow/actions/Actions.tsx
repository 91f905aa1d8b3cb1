import {
  type Agreement,
  type AgreementRecord,
  type AgreementStep,
  awaitingAnswer,
  describeChange,
  describeOffer,
  describePart,
  eventMessages,
  liveChange,
  liveOffer,
  remarkOf,
  stepsIn,
} from "@guildhall/sdk/escrow";
import type { ReactNode } from "react";
import { useNow } from "@/chain/head";
import { MainAction } from "@/ui/MainAction";
import { Sentences, Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { Bubble } from "../Timeline";
import { MoreSteps } from "./MoreSteps";
import { StepButton } from "./StepButton";
import { t } from "./words";

interface Props {
  agreement: Agreement;
  record: AgreementRecord | undefined;
}

/** What the SDK offers the viewer: whatever waits for their answer, then the rest, folded away. */
export function Actions({ agreement, record }: Props) {
  const viewer = useViewer();
  const now = useNow();
  const steps = stepsIn(agreement, viewer, now, record);
  const offer = liveOffer(agreement, now);
  const change = liveChange(agreement, now);
  const isIdle = steps.now.length + steps.more.length === 0;

  const buttons = (shown: AgreementStep[]) => (
    <div className="flex flex-wrap gap-2 empty:hidden *:grow [&>.main-action]:basis-full [&>.main-action>*]:grow">
      {shown.map((step) =>
        // A juror's paper, below the evidence, brings its own main action.
        step === steps.main && step !== "vote" ? (
          <MainAction key={step}>
            <StepButton step={step} variant="primary" agreement={agreement} record={record} />
          </MainAction>
        ) : (
          <StepButton key={step} step={step} variant="secondary" agreement={agreement} record={record} />
        ),
      )}
    </div>
  );

  return (
    <>
      {agreement.status === "Closed" ? (
        isIdle && <p className="text-muted">{t("nothingLeft")}</p>
      ) : (
        <p className="text-muted">
          {viewer ? <Sentences of={describePart(agreement, viewer, now, record)} /> : t("connect")}
        </p>
      )}
      <AwaitedWords agreement={agreement} record={record} />
      {buttons(steps.now)}
      {offer && <Proposal words={<Words of={describeOffer(agreement, offer)} />}>{buttons(steps.offer)}</Proposal>}
      {change && <Proposal words={<Words of={describeChange(agreement, change)} />}>{buttons(steps.change)}</Proposal>}
      {steps.more.length > 0 && <MoreSteps steps={steps.more} agreement={agreement} record={record} />}
    </>
  );
}

function Proposal({ words, children }: { words: ReactNode; children: ReactNode }) {
  return (
    <div className="space-y-3 rounded-lg bg-accent-soft p-4">
      <p>{words}</p>
      {children}
    </div>
  );
}

/** What the viewer is to answer, so that they need not look for it in the timeline. */
function AwaitedWords({ agreement, record }: Props) {
  const event = awaitingAnswer(agreement, useViewer(), record);
  const remark = event && remarkOf(event);
  if (!remark) return null;
  return (
    <figure className="space-y-1.5">
      <figcaption className="text-sm font-medium">
        {event.kind === "Requested" && t("awaited.delivery")}
        {event.kind === "RequestRefused" && t("awaited.changes")}
        {event.kind === "Asked" && <Sentences of={eventMessages(agreement, event)} />}
      </figcaption>
      <Bubble remark={remark} unit={agreement.asset} brief />
    </figure>
  );
}
