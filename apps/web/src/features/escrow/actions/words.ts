import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.actions", {
  accept: "Accept offer",
  counter: "Make a counter-offer",
  withdrawOffer: "Withdraw offer",
  withdrawCredit: "Withdraw credit",
  deposit: "Pay in",
  openCase: "Open the jury's ballot",
  vote: "Go to the jury's ballot",
  releaseMilestone: "Release “{name}”",
  releaseOther: "Release another amount",
  concede: "Concede",
  refund: "Refund",
  offer: "Offer a split",
  evidence: "Add evidence",
  dispute: "Dispute",
  cancel: "Cancel agreement",
  nothingLeft: "Nothing is left to do.",
  connect: "If you have a part in this agreement, connect your wallet to act.",
});
