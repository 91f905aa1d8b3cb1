export { listTies, type Tie } from "../../counting/ties.ts";
export { abstentionWarnings } from "./abstention.ts";
export {
  ballotStageAt,
  ballotStatusAt,
  type ChairAction,
  isMoot,
  isRollComplete,
  whyNotChair,
  whyNotVote,
} from "./actions.ts";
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
export { type FreeVoting, freeVoting, uncountedVote } from "./freeVoting.ts";
export { getMembership, getRoll, getRollPage, type Membership, writeRollCsv } from "./publishedRoll.ts";
export { parseQuorum } from "./quorum.ts";
export { type BallotFilter, findBallots, getBallot, getBallots } from "./reads.ts";
export { type Recount, type RecountProgress, recount } from "./recount.ts";
export { type BallotResult, describeResult, describeRound, getBallotResult, whyNoResult } from "./result.ts";
export { ROLL_PAGE_SIZE, type Voter } from "./rollPage.ts";
export { describeRules } from "./rules.ts";
export { formatShare, sortByVotes, wholeOfShares } from "./shares.ts";
export {
  checkSignedVote,
  planSubmitVotes,
  type SignedVote,
  signVote,
  skippedVotes,
  typedVote,
  type VoteRefusal,
} from "./signedVotes.ts";
export { type BallotStanding, ballotWarnings, describeBallot } from "./standing.ts";
export {
  type BallotTerms,
  checkBallotTerms,
  MAX_PROPOSALS,
  MIN_PROPOSALS,
  type RollToPublish,
} from "./terms.ts";
export { awaitsVoters, dependsOnRoll, describeVoter, type Onlooker } from "./voterStatus.ts";
export { type CastVote, findChoices, getVoteHistory, getVoter, type StoredVote, type VoterStanding } from "./votes.ts";
export { planFreeVote, planVote } from "./voting.ts";
export { type BallotWording, getBallotWording } from "./wording.ts";
