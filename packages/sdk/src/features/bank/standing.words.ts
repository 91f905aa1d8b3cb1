import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.standing", {
  open: "Anyone can deposit, and withdraw or transfer their own balance at any time.",
  "open.ifNobodyActs": "Balances stay as they are. There is no interest and no fee.",

  destroyed:
    "This bank was destroyed on {destroyedAt}. It takes no more deposits or transfers, and depositors can still withdraw.",
  "destroyed.claimsRunning": "From {claimsEndAt}, the owner can take whatever has not been withdrawn.",
  "destroyed.claimsOver": "The claim period is over: the owner can take whatever is left at any moment.",

  swept: "This bank was destroyed on {destroyedAt}. Its owner swept what was unclaimed on {sweptAt}.",
  "swept.atOnce":
    "This bank was destroyed on {destroyedAt}. It had no claim period, so its owner received everything in it.",
  "swept.ifNobodyActs": "Nothing more can happen. Every balance is zero.",

  "warning.withdraw": "Withdraw your {balance} now, or you could lose it. Do not send it money.",
  "warning.destroyed": "Do not send it money.",
  "warning.swept": "Its owner has received all that was left. Do not send it money.",
});
