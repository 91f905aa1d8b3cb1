import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.receipts", {
  title: "Title",
  terms: "Terms",
  milestone: "Milestone {position, number}: {amount}",
  jurors: "Jurors",
  to: "To",
  part: "{amount} to {payee}",
  paidAt: "{role} is paid at",
  paidElsewhere: "{owner} {ownerIs, select, you {have} other {has}} asked to be paid at {payee}.",
  nobody: "Nobody: no money moves",
});
