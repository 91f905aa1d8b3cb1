export type { RelayOffer } from "../../chain/relay.ts";
export { listTies, type Tie } from "../../counting/ties.ts";
export { checkRoll, type RollToPublish } from "../../roll/checkRoll.ts";
export { asWeight, formatWeight, isWeighted } from "../../roll/figures.ts";
export { ROLL_PAGE_SIZE, type Voter } from "../../roll/pages.ts";
export { type Membership, writeRollCsv } from "../../roll/published.ts";
export { abstentionWarnings } from "./abstention.ts";
export {
  ballotStageAt,
  ballotStatusAt,
  type ChairAction,
  isMoot,
  isRollComplete,
  nextDraftStep,
  whyNotChair,
  whyNotVote,
} from "./actions.ts";
export { type AmendBallotInput, type Amendment, planAmendBallot, planOpenBallot } from "./amendBallot.ts";
export { type Ballot, type BallotRules, type BallotStatus, hearingIn, type Method, type Threshold } from "./ballot.ts";
export { type BallotTasksInput, getBallotTasks } from "./ballotTasks.ts";
export { planCancelBallot, planCloseBallot } from "./chairPlans.ts";
export { allowedChoices, choicesMessage, describeChoices, explainProposal, mostChoices, paperOf } from "./choices.ts";
export { type FreeVoting, freeVoting, heldByRelay, uncountedVote } from "./freeVoting.ts";
export { ballotInbox } from "./inbox.ts";
export type { BallotAccountInput, BallotInput } from "./inputs.ts";
export type { ProposalNames } from "./names.ts";
export { createdBallotId, type NewBallotInput, opensAtOnce, planNewBallot } from "./newBallot.ts";
export {
  getMembership,
  getRoll,
  getRollPage,
  type RollInput,
  type RollPageInput,
} from "./publishedRoll.ts";
export { parseQuorum } from "./quorum.ts";
export {
  type BallotFilter,
  findBallots,
  type GetBallotInput,
  type GetBallotsInput,
  getBallot,
  getBallots,
} from "./reads.ts";
export { type Recount, type RecountInput, type RecountProgress, recount } from "./recount.ts";
export { getRelayedVote, getRelayOffer, type RelayedVote, sendToRelay } from "./relayClient.ts";
export {
  type BallotResult,
  describeResult,
  describeRound,
  getBallotResult,
  medianVerdict,
  resultMessage,
  roundMessage,
  whyNoResult,
} from "./result.ts";
export { describeRules, ruleMessages } from "./rules.ts";
export {
  type BallotSetup,
  checkBallotSetup,
  MAX_PROPOSALS,
  MIN_PROPOSALS,
  type NewBallot,
} from "./setup.ts";
export { formatShare, gainIn, quorumShortfall, sortByVotes, wholeOfShares } from "./shares.ts";
export {
  checkSignedVote,
  planSubmitVotes,
  type SignedVote,
  type SignedVoteInput,
  type SignVoteInput,
  type SubmitVotesInput,
  signVote,
  skippedVotes,
  typedVote,
  type VoteRefusal,
} from "./signedVotes.ts";
export { type BallotStanding, ballotWarningMessages, ballotWarnings, describeBallot } from "./standing.ts";
export { type BallotText, getBallotText } from "./text.ts";
export { voteFromJson } from "./voteFromJson.ts";
export { type VoteJson, voteToJson } from "./voteJson.ts";
export { awaitsVoters, dependsOnRoll, describeVoter, mayMarkPaper, type Onlooker } from "./voterStatus.ts";
export {
  type CastVote,
  findChoices,
  getVoteHistory,
  getVoter,
  type StoredVote,
  type VoteHistoryInput,
  type VoterState,
} from "./votes.ts";
export { planFreeVote, planVote, type VoteInput } from "./voting.ts";
