import { defineWords } from "@/words/defineWords";

const AGREED =
  "{agreed, number} of its {members, number} members {agreed, plural, one {has} other {have}} agreed to serve";

export const t = defineWords("jury.seats", {
  "jury.accepted": `${AGREED}, which is enough for a verdict.`,
  "jury.none": `{agreed, plural, =0 {None of its members has agreed to serve yet} other {${AGREED}, which is not yet enough for a verdict}}.`,
  "jury.declined": "So many of its members have declined to serve that it may give no verdict.",
  "seat.accepted": "Has agreed to serve",
  "seat.declined": "Has declined to serve",
  "seat.none": "Has not answered",
  "you.none": "You are on this jury. Will you read the evidence and vote when there is a dispute?",
  "you.accepted": "You have agreed to serve on this jury.",
  "you.declined": "You have declined to serve on this jury.",
  feesGo: "Your fees go to {payee}.",
  accept: "Agree to serve",
  decline: "Decline to serve",
  namePayee: "Be paid at another address",
  payeeLead: "This holds for your fee from every later verdict of this jury.",
  payee: "Send my fees to",
});
