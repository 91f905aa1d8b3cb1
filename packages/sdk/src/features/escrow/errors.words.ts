import { defineWords } from "../../words/defineWords.ts";

/** What each error of its contracts means, and what to do about it. */
export const errors = defineWords("escrow.errors", {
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
  InvalidRelease: "Release more than zero, and no more than is held.",
  SplitMismatch: "The two amounts must add up to the money held, which may just have changed. Make the offer again.",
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
  InvalidReviewPeriod: "A review period lasts 3 to 30 days. Choose one of those, or none.",
  ReviewNotPossible: "A review period needs a deadline, and a seller who pays nothing in. Change one of those.",
  ReviewNotAccepted:
    "This agreement has a review period, in which silence pays the seller. Pay through the agreement's page, which shows it.",
  NotTheBuyer: "Only the buyer can do this. Switch to that account.",
  NotTheSeller: "Only the seller can do this. Switch to that account.",
  InvalidTopUp: "Add more than zero, and no more than an agreement can hold.",
  InvalidRequest: "Ask for more than zero, and no more than is left of the price.",
  NoRequest:
    "No request for payment is waiting: it was paid, answered or withdrawn. Look at where the agreement stands now.",
  RequestDue:
    "A request for payment got no answer in its review period, so it must be paid out first. Anyone can do that.",
  RequestNotDue:
    "The request can be paid out only once its review period has passed with no answer. Until then it is up to the buyer.",
  NothingToChange: "That is what the agreement already says. Choose another deadline or another arbitrator.",
  NoChangeProposed:
    "That proposal no longer stands: it expired, was withdrawn or was replaced. Look for a newer one, or make your own.",
  ProposalChanged: "The proposal has changed since you saw it. Read it again before you accept.",
  DeadlineNotLater: "An extension must end after the present deadline. Choose a later time.",
  ConsentNeeded: "The other party could lose by a later deadline. Propose it, so that they can accept.",
  LinkAlreadyPaid: "This link has been paid already, and can be paid only once. Ask the seller if you need another.",
  LinkWasWithdrawn: "The seller has withdrawn this link. Ask them for a new one.",
  LinkExpired: "This link has expired. Ask the seller for a new one.",
  LinkNotSigned:
    "This link does not carry its seller's signature, so it was damaged or altered. Ask them to send it again.",
  PaymentNotSignable: "Money cannot be paid in by a signature alone. Send the payment from your own wallet.",
  ActionExpired: "This signed action has expired. Sign it again, or send it from your own wallet.",
  ActionNotSigned: "This action does not carry its account's signature. Sign it again with that account.",
  InvalidAccountNonce:
    "This signed action has been used, revoked or overtaken by another. Look at where the agreement stands now.",
  NotForwardable: "That contract takes no signed actions. Send the action from your own wallet.",
});
