import { defineWords } from "../../words/defineWords.ts";

const BACK =
  "{kind, select, purchase {{pot} goes back to the buyer} other {the stakes go back, and nobody wins the other's}}";
const JUDGE = "{judge, select, jury {jury} other {arbitrator}}";
const FEE = "{charges, select, fee { You get no fee.} other {}}";

export const say = defineWords("escrow.tasks", {
  credit: "Collect a credit of {amount}",
  creditWaits: "It could not be paid to you, and waits here until you send it to an address that can take it.",
  collect: "Collect {amount}",
  collectOffered: "Nothing is paid by itself, and meanwhile the other party can still accept your offer.",
  collectWaits: "Nothing is paid by itself: the money waits here until someone collects it.",
  pay: "Pay in {amount}",
  payNeverStarts: "The agreement does not start, and you pay nothing.",
  payLapses: "The agreement lapses, and you pay nothing.",
  unmatched: "Get the other party to pay in, or take your stake back",
  unmatchedRisk: "They can wait to see how things turn out, and only then pay in and lock your {pot}.",
  offer: "Answer an offer to settle",
  offerLapses: "The offer, which gives you {amount}, lapses.",
  giveSide: "Give your side of the dispute",
  answerEvidence: "Answer the evidence",
  unheard: `The ${JUDGE} can rule at any moment without your answer, and give you none of the {pot}.`,
  openCase: "Open the jury's ballot",
  unopened: `The jury cannot vote, so at the deadline ${BACK}.`,
  rule: "Rule on the dispute",
  nameWinner: "Name the winner",
  unruled: `At the deadline ${BACK}.${FEE}`,
  unruledNoDeadline: `Either party can end it at any moment. Then ${BACK}.${FEE}`,
  lockPrice: "Get paid, or dispute to lock the money",
  lockStakes: "Dispute to lock the stakes, if you are owed",
  unlocked: `There is no deadline, so the other party can end it at any moment. Then ${BACK}.`,
  settle: "Offer to settle: the jury cannot rule",
  noVerdict: `No verdict can come, so at the deadline ${BACK}.`,
  askRuling: `Ask the ${JUDGE} to rule, or settle`,
  noRuling: `With no ruling by the deadline, ${BACK}.`,
  disputePayout: "Dispute if you are not satisfied",
  paysSeller: "At the deadline {pot} goes to the seller, and you can no longer dispute.",
  disputePrice: "Get paid, or dispute before the deadline",
  deliver: "Ask to be paid, or for more time, before the deadline",
  disputeStakes: "If you are owed, dispute before the deadline",
  goesBack: `At the deadline ${BACK}.`,
  read: "Read the terms",
  noLoss: "You lose nothing for now.",
});
