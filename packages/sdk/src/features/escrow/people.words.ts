import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.people", {
  "label.buyer": "Buyer",
  "label.client": "Client",
  "label.seller": "Seller",
  "label.first": "First party",
  "label.second": "Second party",
  "label.arbitrator": "Arbitrator",
  "label.jury": "Jury",
  "role.buyer": "the buyer",
  "role.client": "the client",
  "role.seller": "the seller",
  "role.first": "the first party",
  "role.second": "the second party",
  "role.arbitrator": "the arbitrator",
  "role.jury": "the jury",
});
