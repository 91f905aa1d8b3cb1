import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.deployment", {
  firstBank: "The first bank",
  taken:
    "Someone else opened a bank before ours, and the app would show theirs as the group's. Deploy again: only the bank factory and its first bank are sent anew.",
  alreadySent:
    "The first bank was already sent, with the owner {owner} and a claim period of {days, number} days. Those cannot change now.",
});
