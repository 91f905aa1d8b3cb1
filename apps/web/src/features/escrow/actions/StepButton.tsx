import { asAmount, asText, type Hall, type Plan } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementInput,
  type AgreementRecord,
  type AgreementStep,
  awaitsVoteOf,
  dealKind,
  expireLabel,
  isInvitation,
  openQuestion,
  payRequestLabel,
  planAcceptChange,
  planAcceptOffer,
  planAnswerRole,
  planCancelAgreement,
  planConcede,
  planDeposit,
  planDispute,
  planExpire,
  planOpenCase,
  planPayRequest,
  planRefund,
  planRelease,
  planSendCredit,
  planSettleCase,
  planWithdrawChange,
  planWithdrawOffer,
  planWithdrawRequest,
  releaseLabel,
  rulingLabel,
  suggestedRelease,
  withdrawChangeLabel,
} from "@guildhall/sdk/escrow";
import type { ComponentType, ReactNode } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { ballotPath, PAPER_ID } from "@/features/ballots";
import { AnswerSeat, NameSeatPayee } from "@/features/jury";
import { ButtonLink, type Look } from "@/ui/Button";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { plain } from "@/words/plain";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog } from "@/write/WriteForm";
import { ArbitratorForm, DeadlineForm, PayeeForm } from "./ChangeForms";
import type { FormProps } from "./formProps";
import { ChangesForm, DeliveryForm, EvidenceForm, QuestionForm } from "./NoteForms";
import { CreditForm, InvitedDepositForm, ReleaseForm, SendCreditForm } from "./PaymentForms";
import { OfferForm, RulingForm } from "./SplitForms";
import { TopUpForm } from "./TopUpForm";
import { t } from "./words";

interface Props {
  step: AgreementStep;
  variant: Look["variant"];
  agreement: Agreement;
  record: AgreementRecord | undefined;
}

/** The button for one step. It leads to the review, through a form if the step needs one. */
export function StepButton({ step, variant, agreement, record }: Props): ReactNode {
  const hall = useHall();
  const viewer = useViewer();
  const now = useNow();
  const suggested = suggestedRelease(agreement, viewer, record);

  const button = (label: ReactNode, plan: (hall: Hall, input: AgreementInput) => Promise<Plan>, look = variant) => (
    <WriteButton variant={look} plan={(account) => plan(hall, { account, agreement })}>
      {label}
    </WriteButton>
  );
  const form = (label: string, Form: ComponentType<FormProps>) => (
    <FormDialog label={label} variant={variant}>
      {(close) => <Form agreement={agreement} record={record} onDone={close} />}
    </FormDialog>
  );
  const { jury } = agreement;
  const grave = variant === "secondary" ? "danger" : variant;

  switch (step) {
    case "deposit":
      // Both have one label, so a press made with no wallet goes on in whichever the account is given.
      return isInvitation(agreement, viewer, record)
        ? form(t("deposit"), InvitedDepositForm)
        : button(t("deposit"), planDeposit);
    case "releaseSuggested": {
      if (!suggested) return null;
      const { amount, purpose, requested } = suggested;
      const label = requested
        ? t.message("payRequested", { amount: asAmount(amount, agreement.asset) })
        : t.message("payMilestone", { name: asText(purpose ?? "") });
      return button(
        <span className="line-clamp-2 wrap-anywhere">
          <Words of={label} />
        </span>,
        (_, input) => planRelease(hall, { ...input, amount, purpose }),
      );
    }
    case "release":
      return form(suggested ? t("payOther") : plain(releaseLabel(agreement, viewer, now)), ReleaseForm);
    case "concede":
      return button(t("concede"), planConcede);
    case "topUp":
      return form(t(dealKind(agreement, record) === "job" ? "topUp.job" : "topUp.other"), TopUpForm);
    case "refund":
      return button(t("refund"), planRefund);
    case "cancel":
      return button(t("cancel"), planCancelAgreement, grave);
    case "expire":
      return button(plain(expireLabel(agreement, viewer)), planExpire);

    case "request":
      return form(t("request"), DeliveryForm);
    case "withdrawRequest":
      return button(t("withdrawRequest"), planWithdrawRequest);
    case "refuseRequest":
      return form(t("refuseRequest"), ChangesForm);
    case "payRequest":
      return button(plain(payRequestLabel(agreement, viewer)), planPayRequest);

    case "offer":
      return form(t("offer"), OfferForm);
    case "counterOffer":
      return form(t("counter"), OfferForm);
    case "accept":
      return button(t("accept"), planAcceptOffer);
    case "withdrawOffer":
      return button(t("withdrawOffer"), planWithdrawOffer);

    case "moveDeadline":
      return form(t(agreement.deadline === undefined ? "setDeadline" : "moveDeadline"), DeadlineForm);
    case "replaceArbitrator":
      return form(t("replaceArbitrator"), ArbitratorForm);
    case "acceptChange":
      return button(t("acceptChange"), planAcceptChange);
    case "withdrawChange":
      return button(plain(withdrawChangeLabel(agreement, viewer)), planWithdrawChange);

    case "namePayee":
      return form(t("namePayee"), PayeeForm);
    case "withdrawCredit":
      return form(t("withdrawCredit"), CreditForm);
    case "sendCredit":
      return agreement.credits.length > 1
        ? form(t("sendCredit"), SendCreditForm)
        : button(t("sendCredit"), planSendCredit);

    case "dispute":
      return button(t("dispute"), planDispute, grave);
    case "submitEvidence":
      return form(t(openQuestion(agreement, viewer, record) ? "answer" : "evidence"), EvidenceForm);
    case "acceptRole":
      return button(t("acceptRole"), (_, input) => planAnswerRole(hall, { ...input, accepts: true }));
    case "declineRole":
      return button(t("declineRole"), (_, input) => planAnswerRole(hall, { ...input, accepts: false }));
    case "ask":
      return form(t("ask"), QuestionForm);
    case "rule":
      return form(plain(rulingLabel(agreement)), RulingForm);
    case "openCase":
      return button(t("openCase"), planOpenCase);
    case "settleCase":
      return button(t("settleCase"), planSettleCase);
    case "acceptSeat":
    case "declineSeat":
      return jury && <AnswerSeat jury={jury} serves={step === "acceptSeat"} variant={variant} />;
    case "nameSeatPayee":
      return jury && <NameSeatPayee jury={jury} variant={variant} />;
    case "vote":
      if (awaitsVoteOf(agreement, viewer, now)) {
        return (
          <a href={`#${PAPER_ID}`} className="link basis-full py-1">
            {t("toPaper")}
          </a>
        );
      }
      return (
        agreement.ballotId !== undefined && (
          <ButtonLink href={ballotPath(agreement.ballotId)} variant={variant}>
            {t("vote")}
          </ButtonLink>
        )
      );
  }
}
