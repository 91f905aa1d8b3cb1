import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.tasks", {
  "withdraw.destroyed": "Withdraw {balance} from a destroyed bank",
  "withdraw.noClaimPeriod": "Withdraw {balance} from a bank with no claim period",
  "withdraw.safe": "Your {balance} stays in the bank.",
  "takes.owner.now": "The bank's owner can take your {balance} for good at any moment.",
  "takes.owner.later": "The bank's owner can take your {balance} for good from {time}.",
  "takes.nextOwner.now": "Whoever you offered the bank to can take your {balance} for good at any moment.",
  "takes.nextOwner.later": "Whoever you offered the bank to can take your {balance} for good from {time}.",

  sweep: "Sweep the unclaimed {holdings}",
  "sweep.ifIgnored": "It stays in the bank, and its depositors can still withdraw it.",

  accept: "Accept ownership of the bank",
  "accept.ifIgnored": "The bank stays with its present owner, who can take the offer back.",
});
