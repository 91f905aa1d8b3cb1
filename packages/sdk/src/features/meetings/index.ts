export {
  type Caster,
  hasWholeRoll,
  type MeetingAction,
  whyNotCast,
  whyNotChairMeeting,
  whyNotNameProxy,
} from "./actions.ts";
export {
  type Agenda,
  isUnopposed,
  MAX_OPTIONS,
  MAX_QUESTIONS,
  MAX_TELLERS,
  type Needs,
  type Question,
  type Secrecy,
} from "./agenda/agenda.ts";
export {
  type Answer,
  allowedAnswers,
  describeMark,
  isRanking,
  MOTION,
  markFor,
  mostMarks,
  optionOrder,
  readAnswers,
} from "./agenda/answers.ts";
export {
  type Bound,
  type Portion,
  parseMeetingQuorum,
  parsePortion,
  type Quorum,
  quorumWeight,
} from "./agenda/bounds.ts";
export { answerMessage, optionName, questionRule, sideName } from "./agenda/describe.ts";
export { getAgenda, type TitledAgenda } from "./agenda/getAgenda.ts";
export {
  type AmendMeetingInput,
  createdMeetingId,
  meetingOpensAtOnce,
  planAmendMeeting,
  planNewMeeting,
} from "./chair/drafting.ts";
export { planCancelMeeting, planCloseMeeting, planDeclareResult } from "./chair/ending.ts";
export { type AddVoterInput, planAddVoter, planExtendMeeting } from "./chair/powers.ts";
export { checkAgenda, checkMeetingSetup, type MeetingSetup, type NewMeeting } from "./chair/setup.ts";
export { countMeeting, type MeetingCount, type MeetingRecord } from "./count/countMeeting.ts";
export { readVerdicts } from "./count/declared.ts";
export {
  actMessage,
  attendanceMessages,
  resultMessage,
  resultNotes,
  roundMessages,
  roundScale,
  verdictMessage,
} from "./count/describe.ts";
export { writeAttendanceCsv, writeMembersCsv, writeRankingsBlt, writeResultsCsv } from "./count/exports.ts";
export type { Act, CastPaper } from "./count/journal.ts";
export { getMinutes, type Minutes, type MinutesInput } from "./count/minutes.ts";
export { getMinutesFile, looksLikeMinutes, readMinutes } from "./count/minutesFile.ts";
export { type Attendee, getAttendance, getPaper } from "./count/papers.ts";
export type { QuestionResult, Verdict } from "./count/question.ts";
export { meetingInbox, meetingTitle } from "./inbox.ts";
export type { MeetingAccountInput, MeetingInput } from "./inputs.ts";
export { demoInvitees, getDemoLinks } from "./links/demoLinks.ts";
export { describeInvitation, type Invitation, type InvitationInput } from "./links/invitation.ts";
export { type Invitee, type LinkedRoll, namesOf, withLinks } from "./links/invitees.ts";
export { type LinkKey, type LinkRole, linkPath, newLinkKey, newLinkSeed, parseLinkKey } from "./links/link.ts";
export { type LinksFile, linkOf, readLinksFile, writeInviteesCsv, writeLinksFile } from "./links/linksFile.ts";
export { type LinkWalletInput, linkWallet } from "./links/linkWallet.ts";
export { findByMemberCode, memberCode } from "./links/memberCode.ts";
export { checkRelayForLinks, checkSiteForLinks, planAmendWithLinks } from "./links/opening.ts";
export { readPaperFile, writePaperFile } from "./links/paperFile.ts";
export {
  hasClosed,
  type Meeting,
  type MeetingRules,
  type MeetingStatus,
  meetingStatusAt,
  meetingsAddress,
  type Way,
} from "./meeting.ts";
export { getMember, getPrincipals, type Member } from "./members.ts";
export { checkSignedPaper, planSubmitPapers, sizeOfPaper, skippedPapers } from "./papers/batches.ts";
export { type PaperInput, planFreePaper, planPaper } from "./papers/casting.ts";
export { deliverPaper, sendPaperToRelay } from "./papers/delivery.ts";
export { paperFromJson, paperToJson } from "./papers/json.ts";
export { planAppointProxy, planDeclineProxy, planRevokeProxy, whyNotDeclineProxy } from "./papers/proxies.ts";
export { getRelayedProxy, sendProxyToRelay } from "./papers/proxyRelay.ts";
export {
  freePaper,
  getPaperOffer,
  getRelayedPaper,
  type RelayedPaper,
  uncountedPaper,
} from "./papers/relayClient.ts";
export {
  checkSignedProxy,
  isProxySignedByKey,
  type ProxyChange,
  planProxyChange,
  planSubmitProxy,
  proxyFromJson,
  proxyToJson,
  type SignedProxy,
  signProxy,
} from "./papers/signedProxies.ts";
export { isSignedByKey, type SignedPaper, type SignPaperInput, signPaper, typedPaper } from "./papers/signing.ts";
export { findMeetings, getMeeting, getMeetings, type MeetingFilter } from "./reads.ts";
export { trackedPapers, writeBeleniosArchive } from "./secret/archive.ts";
export type { Checking, CheckProgress } from "./secret/checking.ts";
export { secrecyLimits, secrecyMessage, secrecyWarnings } from "./secret/describe.ts";
export { paperLength, trackingNumber } from "./secret/layout.ts";
export type { Opened } from "./secret/opened.ts";
export { encryptPaper, type PaperToEncrypt, rehearsePaper } from "./secret/paper.ts";
export { parseTrackingNumber } from "./secret/parseTrackingNumber.ts";
export { checkSecrecy, newSalt, newSecrecy, suggestedThreshold } from "./secret/secrecy.ts";
export { describeMeeting, meetingRuleMessages, powerMessages, quorumMessage, timeMessages } from "./standing.ts";
export { demoTellerFile } from "./tellers/demoFile.ts";
export { getKeyMaking } from "./tellers/keyMaking.ts";
export { type KeyMaking, keyMessages } from "./tellers/keyStanding.ts";
export {
  type CheckedOpening,
  CountNotOpen,
  getOpening,
  type Opening,
  openingMessage,
  type TellersReport,
  tellersMessages,
  waitingMessages,
} from "./tellers/opening.ts";
export {
  checkTellerPage,
  planSubmitTellerPages,
  planTellerMessage,
  type SignedTellerPage,
  signTellerMessage,
  type TellerMessage,
} from "./tellers/posting.ts";
export {
  getTellerOffer,
  sendTellerPagesToRelay,
  sizeOfTellerPage,
  tellerAllowance,
  tellerPageFromJson,
  tellerPageToJson,
} from "./tellers/relayClient.ts";
export {
  checkTellerFile,
  getTellerStep,
  type ServeInput,
  serveAsTeller,
  type TellerInput,
  type TellerStep,
} from "./tellers/serve.ts";
export { newTellerFile, readTellerFile } from "./tellers/tellerFile.ts";
