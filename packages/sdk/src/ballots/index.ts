export { ballotStatusAt, type ChairAction, isMoot, isRollComplete, whyNotChair, whyNotVote } from "./actions.ts";
export {
  type Ballot,
  type BallotRules,
  type BallotStatus,
  formatWeight,
  isWeighted,
  type Method,
  type Threshold,
} from "./ballot.ts";
export { getBallotTasks } from "./ballotTasks.ts";
export {
  type Amendment,
  createdBallotId,
  type NewBallot,
  opensAtOnce,
  planAmendBallot,
  planCancelBallot,
  planCloseBallot,
  planNewBallot,
  planOpenBallot,
} from "./chairPlans.ts";
export { describeChoices, explainProposal, mostChoices } from "./choices.ts";
export { getMembership, getRoll, getRollPage, type Membership, writeRollCsv } from "./publishedRoll.ts";
export { type BallotFilter, findBallots, getBallot, getBallots } from "./reads.ts";
export { type Recount, type RecountProgress, recount } from "./recount.ts";
export { type BallotResult, describeResult, describeRound, getBallotResult } from "./result.ts";
export { ROLL_PAGE_SIZE, type Voter } from "./rollPage.ts";
export {
  checkSignedVote,
  planSubmitVotes,
  type SignedVote,
  signVote,
  skippedVotes,
  typedVote,
  type VoteRefusal,
} from "./signedVotes.ts";
export { type BallotStanding, ballotWarnings, describeBallot, describeRules } from "./standing.ts";
export {
  type BallotTerms,
  checkBallotTerms,
  MAX_PROPOSALS,
  MIN_PROPOSALS,
  parseQuorum,
  type RollToPublish,
} from "./terms.ts";
export { type CastVote, getVoteHistory, getVoter, type StoredVote, type VoterStanding } from "./votes.ts";
export { planFreeVote, planVote } from "./voting.ts";
export { type BallotWording, getBallotWording } from "./wording.ts";
