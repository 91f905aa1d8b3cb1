import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.new", {
  title: "Open a bank",
  forSelf: "You open a bank named “{name}”, owned by you.",
  forOther: "You open a bank named “{name}”, owned by {owner}.",
  fixed: "Its name and its claim period can never be changed.",
  noClaimPeriod:
    "With no claim period, the owner can take everyone's money at any moment. Every depositor is warned of that.",
  confirm: "Open the bank",
  done: "The bank is open",
  notOpened: "This transaction did not open a bank.",
});
