export {
  type Case,
  type CaseQuery,
  type CaseVotes,
  type CaseVotesQuery,
  getCase,
  getCaseVotes,
  hearingOf,
} from "./caseReads.ts";
export {
  type Count,
  countHearing,
  type Dispute,
  type Hearing,
  middleVotes,
  type NamedShare,
  previewVerdict,
  type VerdictPayout,
} from "./hearing.ts";
export {
  decidesByMedian,
  getJury,
  getJuryName,
  type Jury,
  type JuryAddress,
  type JuryNameQuery,
  listJuries,
  sitsOn,
} from "./jury.ts";
export { JURY_SIZE, juryThresholds, type NewJury, type NewJuryInput, newJuryAddress, planNewJury } from "./newJury.ts";
export {
  describeVotes,
  payoutMessages,
  type Scale,
  scaleOf,
  shareLabels,
  shareMessage,
  sharesOffered,
  voteMessages,
} from "./scale.ts";
export {
  planAnswerSeat,
  planNameSeatPayee,
  type SeatAnswerInput,
  type SeatInput,
  type SeatPayeeInput,
} from "./seatPlans.ts";
export { answerOf, getSeats, type Seat, type SeatAnswer, type SeatsQuery } from "./seats.ts";
