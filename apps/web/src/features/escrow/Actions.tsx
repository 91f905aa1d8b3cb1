import {
  type Agreement,
  type AgreementAction,
  type AgreementRecord,
  agreementActions,
  agreementRefusal,
  describeOffer,
  expireLabel,
  gainsAtDeadline,
  hasPassed,
  isInvitation,
  milestonesOf,
  planAcceptOffer,
  planCancelAgreement,
  planDeposit,
  planDispute,
  planExpire,
  planOpenCase,
  planRefund,
  planRelease,
  planWithdrawOffer,
  roleIn,
  roleLabel,
  sitsOn,
} from "@guildhall/sdk";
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
  const [hall, viewer, now] = [useHall(), useViewer(), useNow()];
  const allowed = agreementActions(agreement, viewer, now);
  const can = (action: AgreementAction) => allowed.includes(action);
  const { offer, ballotId, buyer, status } = agreement;
  const role = roleIn(agreement, viewer);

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

  const milestone = role === "first" && record && milestonesOf(agreement, record).find(({ next }) => next > 0n);
  const paysNext = role === buyer && status === "Active" && !can("expire") && !can("accept");
  const juror = !role && sitsOn(agreement.jury, viewer);
  const returnLabel = can("expire") ? "Return a part" : "Return payment";
  const releaseLabel = buyer ? (role === buyer ? "Release payment" : returnLabel) : "Concede";
  return (
    <>
      <Part agreement={agreement} idle={allowed.length === 0} />
      {offer && !hasPassed(offer.expiry, now) && (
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
        {can("rule") && form("Give a ruling", RulingForm, "primary")}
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
        {can("release") &&
          form(
            milestone ? "Release another amount" : releaseLabel,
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

/** The viewer's part in the agreement, and why the step that they might expect is not there. */
function Part({ agreement, idle }: { agreement: Agreement; idle: boolean }) {
  const [viewer, now] = [useViewer(), useNow()];
  const role = roleIn(agreement, viewer);
  if (agreement.status === "Closed") return idle && <p className="text-muted">Nothing is left to do.</p>;
  if (!viewer) return <p className="text-muted">If you have a part in this agreement, connect your wallet to act.</p>;
  if (!role) {
    const part = sitsOn(agreement.jury, viewer) ? "You are on the jury." : "You have no part in this agreement.";
    return <p className="text-muted">{part}</p>;
  }

  const expected = role === "arbitrator" ? "rule" : (agreement.buyer ?? role) === role && "refund";
  const waiting = agreement.status === "Active" && !hasPassed(agreement.deadline, now);
  const refused = expected && waiting ? agreementRefusal(agreement, viewer, expected, now) : undefined;
  return (
    <p className="text-muted">
      You are the {roleLabel(agreement, role).toLowerCase()}. {refused?.message}
    </p>
  );
}
