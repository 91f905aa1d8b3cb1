import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.money", {
  canDo: "What you can do now",
  nothing: "You have no balance in this bank",
  fundFirst: "Deposit first, or ask a member to pay you.",
  sweep: "Sweep what is left",
  amount: "Amount",
  available: "Your balance is {balance}.",

  deposit: "Deposit",
  "deposit.source": "It comes from your wallet.",
  "deposit.available": "Your wallet holds {held}.",

  withdraw: "Withdraw",
  "withdraw.elsewhere": "Pay it to another address",
  "withdraw.to": "Pay to",

  pay: "Pay",
  "pay.title": "Pay a member",
  "pay.to": "Recipient",
  "pay.toHint": "It goes to their balance in this bank.",
  "pay.note": "Note (optional)",
  "pay.noteHint": "Anyone can read it.",
});
