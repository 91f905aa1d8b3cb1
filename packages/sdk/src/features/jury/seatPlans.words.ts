import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("jury.seats", {
  noJury: "This address is not a jury that was formed here. Check it.",
  earlier: "This jury is of the first edition, whose members cannot answer or name an address. Form it again.",
  noSeat: "This account is not a member of the jury. Switch to one that is.",
  jury: "Jury",
  members: "Members",
  "title.accept": "Agree to serve",
  "effect.accept": "Everyone who names this jury will see that you are willing to read the evidence and vote.",
  "done.accept": "You have agreed to serve",
  "title.decline": "Decline to serve",
  "effect.decline": "Everyone who names this jury will see that you do not mean to vote. You stay a member.",
  "done.decline": "You have declined to serve",
  changeable: "It binds nobody, and you can change your answer.",
  "payee.title": "Send your fees to this address",
  "payee.to": "Fees go to",
  "payee.effect": "Your fee from each later verdict of this jury goes to {payee}.",
  "payee.credit": "If a payment to it fails, only that address can redirect the money.",
  "payee.done": "Your fees go to the new address",
});
