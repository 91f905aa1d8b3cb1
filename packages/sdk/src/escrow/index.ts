export { type AgreementAction, agreementActions, agreementRefusal } from "./actions.ts";
export {
  type Agreement,
  type AgreementRole,
  type AgreementStatus,
  type ClosingReason,
  type Conditions,
  creditIn,
  gainsAtDeadline,
  jurorsOf,
  type Offer,
  type Party,
  partyIn,
  roleIn,
  type Split,
} from "./agreement.ts";
export { type AgreementIndex, getAgreementsOf } from "./agreementsOf.ts";
export { deadlineToCalendar } from "./calendar.ts";
export { describeConditions, formatFee, NO_DEADLINE_RISK, roleLabel } from "./conditionsInWords.ts";
export {
  planComplete,
  planDispute,
  planOpenCase,
  planRuling,
  planSubmitEvidence,
  previewRuling,
  type Shares,
} from "./disputePlans.ts";
export type { Evidence, Fingerprint } from "./evidence.ts";
export { fingerprintFile } from "./fingerprint.ts";
export { type NewAgreement, newAgreementId, parseFee, planNewAgreement, RULING_DAYS } from "./newAgreement.ts";
export { getAgreement } from "./reads.ts";
export {
  type AgreementEvent,
  type AgreementRecord,
  type AgreementTimeline,
  getAgreementRecord,
  getAgreementTimeline,
  type MilestoneProgress,
  type MoneyPlaces,
  milestonesOf,
  whereMoneyIs,
} from "./record.ts";
export { type AgreementQuery, listAgreements } from "./search.ts";
export { describeOffer, planAcceptOffer, planOffer, planRelease, planWithdrawOffer } from "./settlementPlans.ts";
export {
  expireLabel,
  planCancelAgreement,
  planDeposit,
  planExpire,
  planRefund,
  planWithdrawCredit,
} from "./stakePlans.ts";
export {
  type AgreementStanding,
  agreementCautions,
  agreementLabel,
  describeAgreement,
  describeAgreementEvent,
} from "./standing.ts";
export { agreementTasks, isInvitation } from "./tasks.ts";
export type { AgreementTerms, Milestone } from "./terms.ts";
