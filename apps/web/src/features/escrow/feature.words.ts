import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.feature", {
  books: "Books",
  receipt: "Receipt",
  section: "Escrow",
  pitch:
    "Lock a payment or a wager until the deal is done. If you disagree, an arbitrator or a jury that you both accepted decides.",
  see: "See agreements",
  pay: "Invoice",
  record: "Agreement",
  new: "New agreement",
});
