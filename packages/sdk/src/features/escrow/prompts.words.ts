import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.prompts", {
  untrusted: "Pay in only once you can tick this.",
  release: "Release payment",
  returnPart: "Return a part",
  returnPayment: "Return payment",
  nameWinner: "Name the winner",
  giveRuling: "Give a ruling",
  "part.buyer": "You are the buyer.",
  "part.client": "You are the client.",
  "part.seller": "You are the seller.",
  "part.first": "You are the first party.",
  "part.second": "You are the second party.",
  "part.arbitrator": "You are the arbitrator.",
  "part.jury": "You are the jury.",
  awaitsDelivery: "Nothing needs you until work is delivered.",
  awaitsAnswer: "Nothing needs you for now.",
  juror: "You are on the jury.",
  stranger: "You have no part in this agreement.",
});
