import { asText } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementAction,
  type AgreementRecord,
  agreementActions,
  describeOffer,
  describePart,
  expireLabel,
  isInvitation,
  isWager,
  liveOffer,
  mainStepIn,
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
  releaseLabel,
  rulingLabel,
} from "@guildhall/sdk/escrow";
import type { ComponentType, ReactNode } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { ballotPath } from "@/features/ballots";
import { ButtonLink, type Look } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { Sentences, Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { plain } from "@/words/plain";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog } from "@/write/WriteForm";
import { EvidenceForm } from "./EvidenceForm";
import { CreditForm, type FormProps, InvitedDepositForm, ReleaseForm } from "./PaymentForms";
import { OfferForm, RulingForm } from "./SplitForms";
import { t } from "./words";

type Variant = Look["variant"];

/** What the SDK allows the viewer, as buttons. The step that they most likely came for stays in view. */
export function Actions({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const hall = useHall();
  const viewer = useViewer();
  const now = useNow();
  const allowed = agreementActions(agreement, viewer, now);
  const main = mainStepIn(agreement, viewer, now);
  const can = (action: AgreementAction) => allowed.includes(action) || action === main;
  const { ballotId } = agreement;
  const offer = liveOffer(agreement, now);
  const milestone = milestoneToRelease(agreement, viewer, record);

  const button =
    (label: string, plan: typeof planRefund) =>
    (variant: Variant = "secondary") => (
      <WriteButton variant={variant} plan={(account) => plan(hall, { account, agreement })}>
        {label}
      </WriteButton>
    );
  const form =
    (label: string, Form: ComponentType<FormProps>) =>
    (variant: Variant = "secondary") => (
      <FormDialog label={label} variant={variant}>
        {(close) => <Form agreement={agreement} onDone={close} />}
      </FormDialog>
    );

  function release(variant: Variant) {
    if (isWager(agreement, record)) return button(t("concede"), planConcede)(variant);
    if (!milestone) return form(plain(releaseLabel(agreement, viewer, now)), ReleaseForm)(variant);
    const { next: amount, name: purpose } = milestone;
    return (
      <WriteButton variant={variant} plan={(account) => planRelease(hall, { account, agreement, amount, purpose })}>
        <span className="max-w-64 truncate">
          <Words of={t.message("releaseMilestone", { name: asText(purpose) })} />
        </span>
      </WriteButton>
    );
  }

  // Both ways of paying have one label, so a press made with no wallet goes on in whichever the account is given.
  const deposit = isInvitation(agreement, viewer, record)
    ? form(t("deposit"), InvitedDepositForm)
    : button(t("deposit"), planDeposit);
  const vote = (variant: Variant) =>
    ballotId !== undefined && (
      <ButtonLink href={ballotPath(ballotId)} variant={variant}>
        {t("vote")}
      </ButtonLink>
    );
  const steps: Partial<Record<NonNullable<typeof main>, (variant: Variant) => ReactNode>> = {
    withdrawCredit: form(t("withdrawCredit"), CreditForm),
    expire: button(plain(expireLabel(agreement, viewer)), planExpire),
    accept: button(t("accept"), planAcceptOffer),
    deposit,
    openCase: button(t("openCase"), planOpenCase),
    vote,
    rule: form(plain(rulingLabel(agreement)), RulingForm),
    release,
  };
  const unlessMain = (step: keyof typeof steps) =>
    step !== main && (step === "vote" || can(step)) && steps[step]?.("secondary");
  const mainAction = main && <MainAction key={main}>{steps[main]?.("primary")}</MainAction>;

  return (
    <>
      <Part agreement={agreement} idle={allowed.length === 0} />
      {offer && (
        <div className="space-y-3 rounded-md bg-accent-soft p-4">
          <p>
            <Words of={describeOffer(agreement, offer)} />
          </p>
          <div className="flex flex-wrap gap-2 empty:hidden">
            {main === "accept" ? mainAction : unlessMain("accept")}
            {can("accept") && form(t("counter"), OfferForm)()}
            {can("withdrawOffer") && button(t("withdrawOffer"), planWithdrawOffer)()}
          </div>
        </div>
      )}
      <div className="flex flex-wrap gap-2 empty:hidden max-sm:*:grow">
        {main !== "accept" && mainAction}
        {unlessMain("withdrawCredit")}
        {unlessMain("expire")}
        {unlessMain("deposit")}
        {unlessMain("openCase")}
        {unlessMain("vote")}
        {unlessMain("rule")}
        {unlessMain("release")}
        {can("release") && milestone && form(t("releaseOther"), ReleaseForm)()}
        {can("refund") && !can("expire") && button(t("refund"), planRefund)()}
        {can("offer") && !can("accept") && form(t("offer"), OfferForm)()}
        {can("submitEvidence") && form(t("evidence"), EvidenceForm)()}
        {can("dispute") && button(t("dispute"), planDispute)("danger")}
        {can("cancel") && !can("expire") && button(t("cancel"), planCancelAgreement)("danger")}
      </div>
    </>
  );
}

function Part({ agreement, idle }: { agreement: Agreement; idle: boolean }) {
  const viewer = useViewer();
  const now = useNow();
  if (agreement.status === "Closed") return idle && <p className="text-muted">{t("nothingLeft")}</p>;
  return (
    <p className="text-muted">{viewer ? <Sentences of={describePart(agreement, viewer, now)} /> : t("connect")}</p>
  );
}
