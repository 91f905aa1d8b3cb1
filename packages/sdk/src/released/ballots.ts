// What `guildhall` gave of this feature in 0.1.0. All that is newer is in `guildhall/ballots`.
import type { Address } from "viem";
import type { Ballot, SignedVote } from "../features/ballots/index.ts";
import * as now from "../features/ballots/index.ts";
import type { Wallet } from "../transactions/wallet.ts";
import { alsoPositional } from "./alsoPositional.ts";

export {
  type Amendment,
  type Ballot,
  type BallotFilter,
  type BallotResult,
  type BallotRules,
  type BallotStanding,
  type BallotStatus,
  ballotStatusAt,
  ballotWarnings,
  type CastVote,
  type ChairAction,
  createdBallotId,
  describeBallot,
  describeChoices,
  describeResult,
  describeRound,
  describeRules,
  findBallots,
  formatWeight,
  type Membership,
  type Method,
  type NewBallot,
  parseQuorum,
  type Recount,
  type RecountProgress,
  type RelayedVote,
  type RelayOffer,
  type RollToPublish,
  type SignedVote,
  type StoredVote,
  skippedVotes,
  type Threshold,
  typedVote,
  type VoteJson,
  type VoteRefusal,
  type Voter,
  voteFromJson,
  voteToJson,
  whyNotChair,
  whyNotVote,
  writeRollCsv,
} from "../features/ballots/index.ts";

/** @deprecated It is now `BallotSetup`, in `guildhall/ballots`. */
export type BallotTerms = now.BallotSetup;
/** @deprecated It is now `BallotText`, in `guildhall/ballots`. */
export type BallotWording = now.BallotText;
/** @deprecated It is now `VoterState`, in `guildhall/ballots`. */
export type VoterStanding = now.VoterState;
/** @deprecated It is now `getBallotText`, in `guildhall/ballots`. */
export const getBallotWording = alsoPositional(now.getBallotText, (ballot: Ballot) => ({ ballot }), "ballot");

export const getBallot = alsoPositional(now.getBallot, (id: bigint) => ({ id }), "id");
export const getBallots = alsoPositional(now.getBallots, (ids: readonly bigint[]) => ({ ids }), "ids");
export const getBallotResult = alsoPositional(now.getBallotResult, (ballot: Ballot) => ({ ballot }), "ballot");
export const getBallotTasks = alsoPositional(now.getBallotTasks, (account: Address, now: number) => ({ account, now }));
export const getMembership = alsoPositional(now.getMembership, (ballot: bigint, account: Address) => ({
  ballot,
  account,
}));
export const getVoter = alsoPositional(now.getVoter, (ballot: Ballot, account: Address) => ({ ballot, account }));
export const getRoll = alsoPositional(
  now.getRoll,
  (ballot: Pick<Ballot, "id">, options?: Omit<now.RollInput, "ballot">) => ({ ...options, ballot }),
  "ballot",
);
export const getVoteHistory = alsoPositional(
  now.getVoteHistory,
  (ballot: Ballot, options?: Omit<now.VoteHistoryInput, "ballot">) => ({ ...options, ballot }),
  "ballot",
);
export const recount = alsoPositional(
  now.recount,
  (ballot: Ballot, options?: Omit<now.RecountInput, "ballot">) => ({ ...options, ballot }),
  "ballot",
);
export const planNewBallot = alsoPositional(now.planNewBallot, (account: Address, input: now.NewBallot) => ({
  ...input,
  account,
}));
export const planAmendBallot = alsoPositional(
  now.planAmendBallot,
  (account: Address, ballot: bigint, wanted: now.Amendment) => ({ ...wanted, account, ballot }),
);
export const planOpenBallot = alsoPositional(now.planOpenBallot, (account: Address, ballot: bigint) => ({
  account,
  ballot,
}));
export const planCloseBallot = alsoPositional(now.planCloseBallot, (account: Address, ballot: bigint) => ({
  account,
  ballot,
}));
export const planCancelBallot = alsoPositional(now.planCancelBallot, (account: Address, ballot: bigint) => ({
  account,
  ballot,
}));
export const planVote = alsoPositional(
  now.planVote,
  (account: Address, ballot: Ballot, choices: readonly number[]) => ({ account, ballot, choices }),
);
export const planSubmitVotes = alsoPositional(
  now.planSubmitVotes,
  (account: Address, ballot: Ballot, votes: readonly SignedVote[]) => ({ account, ballot, votes }),
);
export const signVote = alsoPositional(
  now.signVote,
  (wallet: Wallet, ballot: Ballot, choices: readonly number[], options?: Pick<now.SignVoteInput, "after">) => ({
    ...options,
    wallet,
    ballot,
    choices,
  }),
);
export const checkSignedVote = alsoPositional(now.checkSignedVote, (vote: SignedVote) => ({ vote }), "vote");
export const sendToRelay = alsoPositional(now.sendToRelay, (vote: SignedVote) => ({ vote }), "vote");
export const getRelayOffer = alsoPositional(now.getRelayOffer, (ballot: bigint) => ({ ballot }));
export const getRelayedVote = alsoPositional(now.getRelayedVote, (ballot: bigint, account: Address) => ({
  ballot,
  account,
}));
