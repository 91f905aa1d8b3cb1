import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.payment", {
  clear: "Clear an earlier approval",
  approve: "Approve exactly {amount}",
});
