import { type ContractErrorName, GuildhallError } from "./GuildhallError.ts";

/** What each contract error means, and what to do about it. */
export const SENTENCES: Record<ContractErrorName, string> = {
  // Any contract
  BlankText: "A title, name, proposal or piece of evidence is empty. Write something in it.",
  TextTooLong:
    "A text is too long. Titles, proposals and notes hold 200 plain characters, and longer texts about 16,000. Other letters and emoji take more room.",
  NotEnoughGas:
    "The transaction was given too little gas to finish safely. Send it again with the suggested gas limit.",
  PlainEtherRefused: "This contract does not take plain transfers. Pay through the record's own page instead.",
  UnknownCall: "This contract does not know that request. Check that the app is set up with the right addresses.",
  ReentrancyGuardReentrantCall: "A wallet or token called back in mid-payment, which is refused. Use another address.",
  SafeCastOverflowedUintDowncast: "An amount or date is larger than can be recorded. Use a smaller one.",
  EtherRefused: "The receiving address does not accept ether. Choose another address to receive it.",

  // Escrow
  UnknownAgreement: "There is no agreement with this number. Check the link you were given.",
  InvalidAddress: "Money sent to that address could never be spent. Use a person's or a wallet's address.",
  RolesNotDistinct: "The two parties and the arbitrator must be three different addresses. Change one of them.",
  NotAToken: "There is no token at that address on this network. Check the token's address.",
  NoStakes: "Both stakes are zero. Give at least one party something to pay in.",
  TimeNotInFuture: "That time has already passed. Choose a later one.",
  PayByAfterDeadline: "The pay-by time is after the deadline. Make it earlier, or move the deadline.",
  InvalidRulingPeriod: "Give the arbitrator between 1 and 90 days to rule.",
  FeeTooHigh: "The arbitrator's fee can be 10% at most. Lower it.",
  InvalidDeadlinePayout:
    "The pot can go to the second party at the deadline only if there is a deadline and they have no stake. Change one of those.",
  NotAParticipant: "Only the two parties and the arbitrator can do this. Switch to one of their accounts.",
  NotAParty: "That account is not one of the agreement's two parties. Use a party's account.",
  NotTheArbitrator: "Only the agreement's arbitrator can rule. Switch to that account.",
  WrongStatus: "The agreement has moved on, and this is no longer possible. Look at where it stands now.",
  NoStakeToPay: "You have no stake in this agreement, so there is nothing for you to pay.",
  AlreadyDeposited: "Your stake is already in. There is nothing more to pay.",
  AgreementChanged:
    "The agreement on the network is not the one you were shown. Reload and read it again before paying.",
  PayByPassed: "The time for paying in has passed. Cancel this agreement and make a new one.",
  DeadlinePassed: "The deadline has passed. Anyone can now close the agreement with the outcome agreed at the start.",
  DeadlineNotPassed: "The deadline has not passed yet. Try again after it.",
  NoDeadline: "This agreement has no deadline, so it never expires. A party can take a refund instead.",
  NothingToRefund: "You have no stake in the pot, so there is nothing to refund.",
  StakesLocked: "The stakes are locked until the deadline. Until then, offer a split or ask for a ruling.",
  InvalidRelease: "Release more than zero, and no more than is in the pot.",
  SplitMismatch: "The two amounts must add up to the pot, which may just have changed. Make the offer again.",
  NoOffer:
    "That offer no longer stands: it expired, was withdrawn or was replaced. Look for a newer one, or make your own.",
  OfferChanged: "The offer has changed since you saw it. Read the new amounts before you accept.",
  DisputeNeeded: "In a purchase the arbitrator can rule only after a party raises a dispute. Wait for one.",
  NoShares: "A ruling must give a share to at least one party. Choose a split.",
  InvalidPanelSize: "A fee can be shared among 1 to 15 addresses. Change the list.",
  NoCredit: "Nothing is waiting for this account in this agreement. Check that you are using the right account.",
  WrongEtherAmount: "The ether sent is not the exact amount due. Pay through the agreement's page.",
  TokenAmountMismatch: "This token takes a fee on transfers, so it cannot be held safely. Use ether or another token.",
  SafeERC20FailedOperation: "The token refused the transfer. Check your balance, and that the address is not blocked.",

  // Juries
  InvalidJurySize: "A jury has 3 to 15 members. Add or remove some.",
  InvalidThreshold:
    "A verdict needs more than half of the members, and at most all of them. Change the number of votes.",
  InvalidJuror: "A member is listed twice or is not a usable address. Check the list.",
  NotThisJury: "This agreement names a different arbitrator. Open the case from the agreement's page.",
  NotInDispute: "The agreement is not in dispute, so the jury has nothing to decide. Look at where it stands now.",
  CaseAlreadyOpen: "The jury's ballot is already open. Follow the link on the agreement's page.",
  TooFewJurors:
    "Without the members who are parties, this jury is too small to reach a verdict. Settle, or wait for the deadline to get the stakes back.",
  NotTheBallots: "A verdict comes only from the jury's ballot. Vote there.",

  // Ballots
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

  // Banks
  UnknownBank: "This address is not a Guildhall bank. Do not send it money, and check the link you were given.",
  InvalidClaimPeriod: "Choose a claim period of zero, or between 7 and 365 days.",
  AlreadyDestroyed:
    "This bank has been destroyed and takes no more deposits or transfers. Withdraw any balance you have.",
  NotDestroyed: "This is possible only after the bank has been destroyed.",
  ClaimPeriodRunning: "Depositors still have time to withdraw. Try again when the claim period is over.",
  AlreadySwept: "The owner has already swept this bank, and nothing is left in it. Ask the owner about your balance.",
  OwnerNeeded: "A bank always has an owner. Hand it over to someone else instead.",
  ZeroAmount: "Enter an amount above zero.",
  InsufficientBalance: "That is more than your balance in this bank. Enter a smaller amount.",
  InvalidRecipient: "Choose another recipient: it cannot be yourself, the bank or the zero address.",
  NothingToReturn: "That account has no balance in this bank. Check the address.",
  OwnableUnauthorizedAccount:
    "Only the owner, or whoever was named as the next owner, can do this. Switch to that account.",
  OwnableInvalidOwner: "The zero address cannot be an owner. Enter a real address.",

  // Tokens
  AccountBlocked: "The token's issuer has blocked one of the addresses. Use another address.",
  ERC20InsufficientBalance: "You do not hold enough of this token. Get more, or use a smaller amount.",
  ERC20InsufficientAllowance: "The token has not been approved for this amount. Start the payment again to approve it.",
  ERC20InvalidApprover: "The token refused the approval from this account. Use another account.",
  ERC20InvalidSpender: "The token refused the approval. Check that the app is set up with the right addresses.",
  ERC20InvalidSender: "The token cannot be sent from this address. Use another account.",
  ERC20InvalidReceiver: "The token cannot be sent to this address. Choose another.",
};

/** The error that the contract would give, for a mistake that shows before anything is sent. */
export function refusal(name: ContractErrorName, field?: string): GuildhallError {
  return new GuildhallError(name, SENTENCES[name], { field });
}
