import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.plan", {
  "role.bank": "the bank",
  "role.recipient": "the recipient",
  "role.depositor": "the depositor",
  "role.owner": "the present owner",
  "role.nextOwner": "the next owner",

  "row.bank": "Bank",
  "row.from": "From",
  "row.to": "To",
  "row.owner": "Owned by",
  "row.balance": "Your balance becomes",
  "row.note": "Public note",
  "row.name": "Name",
  "row.claimPeriod": "Claim period",
  "row.none": "None",
});
