// What `guildhall` gave of this feature in 0.1.0. All that is newer is in `guildhall/escrow`.
import type { Address } from "viem";
import type {
  Agreement,
  AgreementEvent,
  AgreementIndex,
  AgreementsOfQuery,
  AgreementTimeline,
  CalendarInput,
  Deal,
  NewAgreementInput,
  NewEvidence,
  NewOffer,
  Shares,
} from "../features/escrow/index.ts";
import * as escrow from "../features/escrow/index.ts";
import { inEnglish } from "../words/english.ts";
import { alsoPositional } from "./alsoPositional.ts";

export {
  type Agreement,
  type AgreementAction,
  type AgreementEvent,
  type AgreementIndex,
  type AgreementQuery,
  type AgreementRecord,
  type AgreementRole,
  type AgreementStanding,
  type AgreementStatus,
  type AgreementTerms,
  type AgreementTimeline,
  agreementActions,
  agreementRefusal,
  agreementTasks,
  type ClosingReason,
  type Conditions,
  creditIn,
  describeAgreement,
  type Evidence,
  type Fingerprint,
  fingerprintFile,
  isInvitation,
  listAgreements,
  type Milestone,
  type MilestoneProgress,
  milestonesOf,
  type NewAgreement,
  newAgreementId,
  type Offer,
  type Party,
  previewRuling,
  roleIn,
  type Shares,
  type Split,
} from "../features/escrow/index.ts";

type Own<Input> = Omit<Input, "account" | "agreement">;

const actor = (account: Address, agreement: Agreement) => ({ account, agreement });

/** As `planAcceptOffer` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planAcceptOffer = /* @__PURE__ */ alsoPositional(escrow.planAcceptOffer, actor);

/** As `planCancelAgreement` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planCancelAgreement = /* @__PURE__ */ alsoPositional(escrow.planCancelAgreement, actor);

/** As `planDeposit` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planDeposit = /* @__PURE__ */ alsoPositional(escrow.planDeposit, actor);

/** As `planDispute` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planDispute = /* @__PURE__ */ alsoPositional(escrow.planDispute, actor);

/** As `planExpire` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planExpire = /* @__PURE__ */ alsoPositional(escrow.planExpire, actor);

/** As `planOpenCase` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planOpenCase = /* @__PURE__ */ alsoPositional(escrow.planOpenCase, actor);

/** As `planRefund` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planRefund = /* @__PURE__ */ alsoPositional(escrow.planRefund, actor);

/** As `planWithdrawOffer` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planWithdrawOffer = /* @__PURE__ */ alsoPositional(escrow.planWithdrawOffer, actor);

/** As `planNewAgreement` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planNewAgreement = /* @__PURE__ */ alsoPositional(
  escrow.planNewAgreement,
  (account: Address, input: Own<NewAgreementInput>) => ({ ...input, account }),
);

/** As `planRelease` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planRelease = /* @__PURE__ */ alsoPositional(
  escrow.planRelease,
  (account: Address, agreement: Agreement, amount: bigint, purpose?: string) => ({
    account,
    agreement,
    amount,
    purpose,
  }),
);

/** As `planOffer` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planOffer = /* @__PURE__ */ alsoPositional(
  escrow.planOffer,
  (account: Address, agreement: Agreement, offer: Own<NewOffer>) => ({ ...offer, account, agreement }),
);

/** As `planSubmitEvidence` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planSubmitEvidence = /* @__PURE__ */ alsoPositional(
  escrow.planSubmitEvidence,
  (account: Address, agreement: Agreement, evidence: Own<NewEvidence>) => ({ ...evidence, account, agreement }),
);

/** As `planRuling` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planRuling = /* @__PURE__ */ alsoPositional(
  escrow.planRuling,
  (account: Address, agreement: Agreement, shares: Shares) => ({ account, agreement, shares }),
);

/** As `planComplete` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planComplete = /* @__PURE__ */ alsoPositional(
  escrow.planComplete,
  (account: Address, agreement: Agreement, winner: Address) => ({ account, agreement, winner }),
);

/** As `planWithdrawCredit` of `guildhall/escrow`, and in the form of 0.1.0. */
export const planWithdrawCredit = /* @__PURE__ */ alsoPositional(
  escrow.planWithdrawCredit,
  (account: Address, agreement: Agreement, to: Address) => ({ account, agreement, to }),
);

/** As `getAgreement` of `guildhall/escrow`, and in the form of 0.1.0. */
export const getAgreement = /* @__PURE__ */ alsoPositional(escrow.getAgreement, (id: bigint) => ({ id }));

/** As `getAgreementRecord` of `guildhall/escrow`, and in the form of 0.1.0. */
export const getAgreementRecord = /* @__PURE__ */ alsoPositional(
  escrow.getAgreementRecord,
  (agreement: Agreement) => ({ agreement }),
  "agreement",
);

/** As `getAgreementTimeline` of `guildhall/escrow`, and in the form of 0.1.0. */
export const getAgreementTimeline = /* @__PURE__ */ alsoPositional(
  escrow.getAgreementTimeline,
  (agreement: bigint, earlier?: AgreementTimeline) => ({ agreement, earlier }),
);

/** As `getAgreementsOf` of `guildhall/escrow`, and in the form of 0.1.0. */
export const getAgreementsOf = /* @__PURE__ */ alsoPositional(
  escrow.getAgreementsOf,
  (account: Address, earlier?: AgreementIndex, options?: Pick<AgreementsOfQuery, "onProgress">) => ({
    ...options,
    account,
    earlier,
  }),
);

/** As `deadlineToCalendar` of `guildhall/escrow`, and in the form of 0.1.0. */
export const deadlineToCalendar = /* @__PURE__ */ alsoPositional(
  escrow.deadlineToCalendar,
  (agreement: Agreement, details: Own<CalendarInput>) => ({ ...details, agreement }),
);

/** @deprecated Use `conditionMessages` of `guildhall/escrow`. */
export const describeConditions = (deal: Deal): string[] => escrow.conditionMessages(deal).map(inEnglish);

/** @deprecated Use `cautionMessages` of `guildhall/escrow`. */
export const agreementCautions = (agreement: Agreement, account: Address | undefined): string[] =>
  escrow.cautionMessages(agreement, account).map(inEnglish);

/** @deprecated Use `eventMessages` of `guildhall/escrow`. */
export const describeAgreementEvent = (agreement: Agreement, event: AgreementEvent): string =>
  escrow.eventMessages(agreement, event).map(inEnglish).join(" ");
