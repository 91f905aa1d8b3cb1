import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.statement", {
  "entry.deposit": "Deposit",
  "entry.withdrawal": "Withdrawal",
  "entry.sent": "Transfer sent",
  "entry.received": "Transfer received",
  "entry.swept": "Swept by the owner",

  "with.withdrawal": "Withdrawal to {other}",
  "with.sent": "Paid to {other}",
  "with.received": "Received from {other}",
});
