import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.moneyPlans", {
  "topUp.title": "Add {amount}",
  "topUp.confirm": "Pay {amount}",
  "topUp.adds": "You pay in {amount} more, so that {total} is held on the same conditions.",
  "topUp.unmatched": "The other party adds nothing, and can win this too.",
  "topUp.offerLapses": "The offer that stands now lapses.",
  "topUp.tooLate": "The time for requests ended on {time}. Extend the deadline, so that more work can be delivered.",
  "topUp.done": "Your money is added",

  "payee.title": "Be paid at another address",
  "payee.confirm": "Send my payments there",
  "payee.before": "Paid now at",
  "payee.after": "From now on at",
  "payee.same": "Your payments already go to that address.",
  "payee.effect": "All that this agreement pays you from now on goes to {payee}. You still act in it from {account}.",
  "payee.own": "All that this agreement pays you goes to your own address again.",
  "payee.grave":
    "Money sent to a wrong address is lost for good. Check every character, and that you control this address on this network. If someone asked you to enter it, stop: that is how money is stolen.",
  "payee.other": "That address belongs to someone else in this agreement. They would get all that is meant for you.",
  "payee.credit": "Anyone can then send your waiting credit of {amount} there.",
  "payee.done": "Your payments go to the new address",

  "credit.title": "Send the credit on",
  "credit.confirm": "Send {amount}",
  "credit.goes": "{amount} that could not be paid to {owner} is sent again, to {payee}.",
  "credit.for": "Owed to",
  "credit.retry": "If that address still cannot take it, nothing moves, and the credit goes on waiting.",
  "credit.done": "The credit is paid",
});
