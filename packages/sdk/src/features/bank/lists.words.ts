import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.lists", {
  holds: "{holdings} in all",
  balance: "a balance of {balance}, of {holdings} in all",
});
