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
  standingOffer,
} from "./agreement.ts";
export { type AgreementIndex, getAgreementsOf } from "./agreementsOf.ts";
export { deadlineToCalendar } from "./calendar.ts";
export { describeConditions, describeFee, formatFee, NO_DEADLINE_RISK, roleLabel } from "./conditionsInWords.ts";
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
export { agreementLabel, amountInBrief, type MoneyPlaces, stagesOf, whereMoneyIs } from "./money.ts";
export { type NewAgreement, newAgreementId, parseFee, planNewAgreement, RULING_DAYS } from "./newAgreement.ts";
export {
  checkJudgesTrusted,
  describePart,
  isJurorIn,
  judgesOf,
  milestoneToRelease,
  releaseIsNext,
  releaseLabel,
  rulingLabel,
} from "./prompts.ts";
export { getAgreement } from "./reads.ts";
export {
  type AgreementEvent,
  type AgreementRecord,
  type AgreementTimeline,
  getAgreementRecord,
  getAgreementTimeline,
  isWager,
  type MilestoneProgress,
  milestonesOf,
} from "./record.ts";
export { type AgreementQuery, listAgreements } from "./search.ts";
export {
  describeOffer,
  OFFER_LASTS,
  planAcceptOffer,
  planConcede,
  planOffer,
  planRelease,
  planWithdrawOffer,
} from "./settlementPlans.ts";
export { openingSplit, placeOf, planRulingAt, sharesAt, splitAt, splitGiving } from "./split.ts";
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
  describeAgreement,
  describeAgreementEvent,
  describeDeadlock,
} from "./standing.ts";
export { agreementTasks, isInvitation, recordsForTasks } from "./tasks.ts";
export type { AgreementTerms, Milestone } from "./terms.ts";
