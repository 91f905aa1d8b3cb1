import { defineWords } from "../../words/defineWords.ts";

/** What each error of its contracts means, and what to do about it. */
export const errors = defineWords("ballots.errors", {
  UnknownBallot: "There is no ballot with this number. Check the link you were given.",
  NotTheChair: "Only the ballot's chair can do this. Switch to the chair's account.",
  WrongBallotStatus: "The ballot is not at a stage where this is possible. Look at where it stands now.",
  InvalidProposalCount: "A ballot has 2 to 32 proposals. Add or remove some.",
  DuplicateProposal: "Two proposals are the same. Reword or remove one.",
  InvalidChoiceCap:
    "Only approval voting has a cap on choices, and it cannot exceed the number of proposals. Lower it.",
  InvalidBallotThreshold:
    "A threshold is for juries and other contracts, and must be a majority that meets the quorum. Remove or change it.",
  ClosingTimePassed: "The closing time has already passed. Choose a later one.",
  QuorumTooHigh: "The quorum is more than the whole roll's weight, so it could never be met. Lower it.",
  InvalidRollSize: "A roll has 1 to 100,000 voters. Add or remove some.",
  InvalidWeightDecimals: "Weights can have 18 decimals at most. Shorten them.",
  UnexpectedRollPage: "This part of the roll does not follow what is already published. Publish the roll again.",
  WrongRollPageLength: "This part of the roll has the wrong number of voters. Publish the roll again.",
  VoterOutOfOrder: "The roll has a repeated, empty or misplaced address. Correct it and publish it again.",
  ZeroWeight: "A voter has a weight of zero. Give them a weight or take them off the roll.",
  TotalWeightTooHigh: "The weights add up to more than can be recorded. Use smaller numbers or fewer decimals.",
  RollIncomplete: "The roll is not fully published. Finish publishing it, then open the voting.",
  ClosesByItself: "This ballot has a closing time and closes by itself. Wait for it.",
  VotesAlreadyCast: "Someone has already voted, so the ballot can no longer be cancelled. Let it close.",
  EmptyBatch: "There are no votes to submit. Add at least one.",
  NotOnRoll: "This account is not on the ballot's roll. Switch to the account that the chair registered.",
  InvalidChoices: "These choices do not fit the ballot. Choose each proposal once, and no more than are allowed.",
  AlreadyVoted: "This account has already voted, and votes on this ballot are final.",
  VoteNotLater: "A vote from the same moment or later is already counted. Wait a few seconds and vote again.",
  SignedInFuture: "This vote is dated ahead of the network's clock. Wait a few seconds and sign it again.",
  InvalidSignature: "The signature is not this voter's for this ballot. Sign the vote again.",
  InvalidShortString: "The ballot contract was built wrongly. Tell whoever set up this site.",
  StringTooLong: "The ballot contract was built wrongly. Tell whoever set up this site.",
});
