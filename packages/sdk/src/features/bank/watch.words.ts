import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.watch", {
  destroyed: "The bank has been destroyed.",
  exposed: "You have money in a bank whose owner can empty it without notice.",
  claimsEnded: "The time for claims has ended.",
  offered: "{owner} has offered you the bank.",

  paid: "You were paid {amount}",
  transferred: "{from} paid it into your balance in this bank.",
  staysInBank: "It stays in your balance until you withdraw it.",
  sent: "{from} sent it from this bank to your wallet.",
  returned: "Your balance in the destroyed bank was sent to your wallet.",
  swept: "It was left unclaimed in the destroyed bank, and was swept to your wallet.",
  final: "Nothing more happens. The money is in your wallet.",
});
