import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.courseTasks", {
  review: "Review the work, and pay {amount} or answer",
  silencePays: "The seller gets {amount}, and you can no longer dispute it.",
  unpaid: "The request is not paid by itself, and the seller may dispute.",
  collect: "Collect {amount}",
  collectWaits: "It is yours, and waits here until someone pays it out.",
  payOut: "Pay out the {amount} that fell due",
  blocked: "It is the seller's. Until it is paid out, you cannot dispute or settle the rest.",
  redeliver: "Make the changes and deliver again, or dispute",
  disputeRefusal: "Dispute the refusal, or agree on more time",
  refusedBack: "At the deadline {pot} goes back to the buyer.",
  refusedWaits: "You are not paid for now, and the buyer may dispute or take the money back.",
  refusedPays: "You are paid at the deadline, unless the buyer disputes.",
  proposal: "Answer a proposed change",
  proposalLapses: "It lapses, and the agreement stays as it is.",
  role: "Accept or decline to arbitrate",
  roleUnknown: "The parties cannot tell whether anyone will hear a dispute.",
  replace: "Agree on another arbitrator",
  declined:
    "The arbitrator has declined. A dispute may get no ruling, which sends the money back to whoever paid it in.",
  question: "Answer a question",
  unanswered: "A ruling can be made without your answer.",
});
