import {
  type Agreement,
  type AgreementAction,
  type AgreementRecord,
  agreementActions,
  describeOffer,
  describePart,
  expireLabel,
  gainsAtDeadline,
  isInvitation,
  isJurorIn,
  isWager,
  milestoneToRelease,
  planAcceptOffer,
  planCancelAgreement,
  planConcede,
  planDeposit,
  planDispute,
  planExpire,
  planOpenCase,
  planRefund,
  planRelease,
  planWithdrawOffer,
  releaseIsNext,
  releaseLabel,
  rulingLabel,
  standingOffer,
} from "@guildhall/sdk/escrow";
import type { ComponentType } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { ButtonLink, type Look } from "@/ui/Button";
import { ballotPath } from "@/ui/paths";
import { Sentence } from "@/ui/Sentence";
import { useViewer } from "@/wallet/viewer";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog } from "@/write/WriteForm";
import { EvidenceForm } from "./EvidenceForm";
import { CreditForm, type FormProps, InvitedDepositForm, ReleaseForm } from "./PaymentForms";
import { OfferForm, RulingForm } from "./SplitForms";

/** What the SDK allows the viewer, as buttons. The step that most people want next comes first. */
export function Actions({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const hall = useHall();
  const viewer = useViewer();
  const now = useNow();
  const allowed = agreementActions(agreement, viewer, now);
  const can = (action: AgreementAction) => allowed.includes(action);
  const { ballotId, status } = agreement;
  const offer = standingOffer(agreement, now);

  const button = (label: string, plan: typeof planRefund, variant: Look["variant"] = "secondary") => (
    <WriteButton variant={variant} plan={(account) => plan(hall, account, agreement)}>
      {label}
    </WriteButton>
  );
  const form = (label: string, Form: ComponentType<FormProps>, variant: Look["variant"] = "secondary") => (
    <FormDialog label={label} variant={variant}>
      {(close) => <Form agreement={agreement} onDone={close} />}
    </FormDialog>
  );

  const milestone = milestoneToRelease(agreement, viewer, record);
  const paysNext = releaseIsNext(agreement, viewer, now);
  const juror = isJurorIn(agreement, viewer);
  const concedes = isWager(agreement, record);
  return (
    <>
      <Part agreement={agreement} idle={allowed.length === 0} />
      {offer && (
        <div className="space-y-3 rounded-md bg-accent-soft p-4">
          <p>
            <Sentence text={describeOffer(agreement, offer)} />
          </p>
          <div className="flex flex-wrap gap-2 empty:hidden">
            {can("accept") && button("Accept offer", planAcceptOffer, "primary")}
            {can("accept") && form("Make a counter-offer", OfferForm)}
            {can("withdrawOffer") && button("Withdraw offer", planWithdrawOffer)}
          </div>
        </div>
      )}
      <div className="flex flex-wrap gap-2 empty:hidden max-sm:*:grow">
        {can("withdrawCredit") && form("Withdraw credit", CreditForm, "primary")}
        {can("expire") &&
          button(
            expireLabel(agreement, viewer),
            planExpire,
            gainsAtDeadline(agreement, viewer) ? "primary" : "secondary",
          )}
        {can("deposit") &&
          (isInvitation(agreement, viewer, record)
            ? form("Pay in", InvitedDepositForm, "primary")
            : button("Pay in", planDeposit, "primary"))}
        {can("openCase") && button("Open the jury's ballot", planOpenCase, "primary")}
        {ballotId !== undefined && (
          <ButtonLink href={ballotPath(ballotId)} variant={juror && status === "Disputed" ? "primary" : "secondary"}>
            Go to the jury's ballot
          </ButtonLink>
        )}
        {can("rule") && form(rulingLabel(agreement), RulingForm, "primary")}
        {milestone && (
          <WriteButton
            variant={paysNext ? "primary" : "secondary"}
            plan={(account) => planRelease(hall, account, agreement, milestone.next, milestone.name)}
          >
            <span className="max-w-64 truncate">
              Release “<bdi>{milestone.name}</bdi>”
            </span>
          </WriteButton>
        )}
        {can("release") && concedes && button("Concede", planConcede)}
        {can("release") &&
          !concedes &&
          form(
            milestone ? "Release another amount" : releaseLabel(agreement, viewer, now),
            ReleaseForm,
            paysNext && !milestone ? "primary" : "secondary",
          )}
        {can("refund") && !can("expire") && button("Refund", planRefund)}
        {can("offer") && !can("accept") && form("Offer a split", OfferForm)}
        {can("submitEvidence") && form("Add evidence", EvidenceForm)}
        {can("dispute") && button("Dispute", planDispute, "danger")}
        {can("cancel") && !can("expire") && button("Cancel agreement", planCancelAgreement, "danger")}
      </div>
    </>
  );
}

function Part({ agreement, idle }: { agreement: Agreement; idle: boolean }) {
  const viewer = useViewer();
  const now = useNow();
  if (agreement.status === "Closed") return idle && <p className="text-muted">Nothing is left to do.</p>;
  if (!viewer) return <p className="text-muted">If you have a part in this agreement, connect your wallet to act.</p>;
  return <p className="text-muted">{describePart(agreement, viewer, now)}</p>;
}
