export { type AgreementAction, agreementActions, agreementRefusal } from "./actions.ts";
export type { AgreementDetails, ArbitratorAnswer, LastBlocks, PaymentRequest, ProposedChange } from "./agreement.ts";
export {
  type Agreement,
  type AgreementRole,
  type AgreementStatus,
  amountDue,
  type ClosingReason,
  type Conditions,
  creditIn,
  jurorsOf,
  liveOffer,
  type Offer,
  type Party,
  partyIn,
  roleIn,
  type Shares,
  type Split,
} from "./agreement.ts";
export { type AgreementIndex, type AgreementsOfQuery, getAgreementsOf } from "./agreementsOf.ts";
export { type AgreementPayments, getAgreementPayments } from "./books/agreementPayments.ts";
export {
  type BookEntry,
  type Books,
  type BooksQuery,
  type BookTotal,
  booksWithin,
  describePayment,
  getBooks,
} from "./books/books.ts";
export { booksToCsv } from "./books/booksCsv.ts";
export type { AgreementPayment, PaymentKind } from "./books/payments.ts";
export { dayIn, type Period } from "./books/period.ts";
export { type CalendarInput, deadlineToCalendar } from "./calendar.ts";
export { awaitsVoteOf, canSettleCase, seatIn } from "./cases/actions.ts";
export { planAskAsJuror, planSettleCase } from "./cases/plans.ts";
export { describeCase } from "./cases/standing.ts";
export { conditionMessages, describeAnswer, describeFee, formatFee, noDeadlineRisk } from "./conditions.ts";
export { newAgreementId } from "./contractEvents.ts";
export { type NewQuestion, planAnswerRole, planAskQuestion, type RoleAnswer } from "./course/arbitratorPlans.ts";
export {
  type Extension,
  type NewChange,
  planAcceptChange,
  planExtend,
  planProposeChange,
  planWithdrawChange,
  proposalExpiry,
  withdrawChangeLabel,
} from "./course/changePlans.ts";
export {
  type CreditSending,
  type NewPayee,
  planNamePayee,
  planSendCredit,
  planTopUp,
  type TopUp,
} from "./course/moneyPlans.ts";
export { movesDeadlineAlone, planMoveDeadline, suggestedDeadline } from "./course/moveDeadline.ts";
export {
  type ChangesAsked,
  type NewRequest,
  payRequestLabel,
  planAskForChanges,
  planPayRequest,
  planRequestPayment,
  planWithdrawRequest,
} from "./course/requestPlans.ts";
export { describeChange, describeRequest } from "./course/standing.ts";
export { canExtendAlone, liveChange, namedPayee, openQuestion, openRefusal } from "./course/state.ts";
export {
  type Completion,
  type NewEvidence,
  planComplete,
  planDispute,
  planOpenCase,
  planRuling,
  planRulingAt,
  planSubmitEvidence,
  type Ruling,
  type RulingAt,
} from "./disputePlans.ts";
export { escrowAt, hasSecondEdition, isSecondEdition } from "./editions.ts";
export type { Evidence, Fingerprint } from "./evidence.ts";
export { fingerprintFile } from "./fingerprint.ts";
export {
  type CheckHandedInput,
  checkHanded,
  type FreeProgress,
  type HandedInput,
  planSendYourself,
} from "./free/check.ts";
export { type Errand, type ErrandQuery, getErrand, hasTakenPart, type PartQuery } from "./free/errands.ts";
export type { Handed } from "./free/handed.ts";
export { mayBeFree } from "./free/mayBeFree.ts";
export { type FreeOffer, type FreeOfferQuery, type FreeTerms, getFreeOffer } from "./free/offer.ts";
export { type OpenCall, openCallFromJson, openCallToJson } from "./free/openCall.ts";
export { explainFreeError } from "./free/refusal.ts";
export { executeForFree, type FreeOptions, type FreeSending, sendForFree } from "./free/send.ts";
export { FREE_ACTION_LASTS, relayGasFor } from "./free/terms.ts";
export { agreementInbox } from "./inbox.ts";
export { describeInvoice, type InvoiceDescription } from "./links/describe.ts";
export { LINK_FILE_LIMIT, parsePayLink, payLinkFragment, type SharedPayLink, sharePayLink } from "./links/format.ts";
export { getInvoice, type Invoice, type PayLinkInput, type PayLinkState } from "./links/invoice.ts";
export type { LinkMessage, PayLink, UnsignedPayLink } from "./links/link.ts";
export {
  type NewPayLink,
  type PayLinkPlan,
  planNewPayLink,
  type SignPayLinkInput,
  signPayLink,
} from "./links/newLink.ts";
export {
  type LinkActionInput,
  type LinkAnswer,
  type PayLinkAction,
  payLinkRefusal,
  planAnswerLink,
  planPayLink,
  planWithdrawLink,
} from "./links/plans.ts";
export { planSetUpWallet, type WalletToSetUp } from "./links/setUpWallet.ts";
export { type MilestoneProgress, milestonesOf } from "./milestones.ts";
export {
  agreementLabel,
  amountInBrief,
  awaitsCollection,
  type MoneyPlaces,
  stagesOf,
  totalAdded,
  whereMoneyIs,
} from "./money.ts";
export {
  type NewAgreement,
  type NewAgreementInput,
  parseFee,
  planNewAgreement,
  REVIEW_DAYS,
  RULING_DAYS,
} from "./newAgreement.ts";
export type { InPublic } from "./notes.ts";
export { type DealKind, dealKind, type Headline, headlineOf } from "./overview.ts";
export { type Deal, personIn, type RoleName, roleLabel, roleName } from "./people.ts";
export type { AgreementInput } from "./planInput.ts";
export { commitmentOf, newAgreementKey, parseAgreementKey, withKeys } from "./privacy/keys.ts";
export { keyOf, type Privacy, type TextPrivacy } from "./privacy/reading.ts";
export {
  checkJudgesTrusted,
  describePart,
  judgesOf,
  mainStepIn,
  milestoneToRelease,
  milestoneToRequest,
  releaseLabel,
  rulingLabel,
} from "./prompts.ts";
export { type AgreementId, getAgreement } from "./reads.ts";
export {
  type AgreementEvent,
  type AgreementRecord,
  type AgreementRecordQuery,
  type AgreementTimeline,
  type AgreementTimelineQuery,
  getAgreementRecord,
  getAgreementTimeline,
  isWager,
} from "./record.ts";
export { type AgreementPage, type AgreementQuery, listAgreements } from "./search.ts";
export {
  describeOffer,
  type NewOffer,
  planAcceptOffer,
  planConcede,
  planOffer,
  planRelease,
  planWithdrawOffer,
  type Release,
} from "./settlementPlans.ts";
export { planRevokeAction, planSendAction, type SignedActionInput } from "./signed/plans.ts";
export { type ActionToSign, signAction } from "./signed/signAction.ts";
export { actionFromJson, actionToJson, type SignedAction, type SignedActionJson } from "./signed/signedAction.ts";
export {
  EVEN_PLACE,
  handleFor,
  offerLimits,
  openingOffer,
  parseRelease,
  parseRuling,
  parseRulingAmounts,
  parseSplit,
  previewRuling,
  releaseLimits,
  rulingHandleFor,
  rulingLimits,
  rulingTotal,
  sharesAt,
  soleWinner,
  splitAt,
} from "./split.ts";
export {
  type CreditWithdrawal,
  expireLabel,
  planCancelAgreement,
  planDeposit,
  planExpire,
  planRefund,
  planWithdrawCredit,
} from "./stakePlans.ts";
export {
  type AgreementStanding,
  cautionMessages,
  describeAgreement,
  describeDeadlock,
  eventMessages,
} from "./standing.ts";
export {
  type AgreementStep,
  type AgreementSteps,
  awaitingAnswer,
  type SuggestedRelease,
  stepsIn,
  suggestedRelease,
} from "./steps.ts";
export { type Remark, remarkOf, type StoryEntry, storyOf } from "./story.ts";
export { agreementTasks, isInvitation, recordsForTasks } from "./tasks.ts";
export type { AgreementTerms, Milestone } from "./terms.ts";
