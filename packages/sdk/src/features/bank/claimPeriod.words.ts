import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.claimPeriod", {
  some: "If the owner destroys this bank, depositors have {days, plural, one {# day} other {# days}} to withdraw. After that, the owner can take what is left.",
  none: "This bank has no claim period. Its owner can destroy it at any moment and receive everyone's money at once, yours included.",
});
