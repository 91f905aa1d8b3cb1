import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.receipts", {
  title: "Title",
  terms: "Terms",
  milestone: "Milestone {position, number}: {amount}",
  jurors: "Jurors",
  to: "To",
  part: "{amount} to {payee}",
  nobody: "Nobody: no money moves",
});
