import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.books", {
  badDay: "Give a day as year, month and day, such as 2026-01-31.",
  backwards: "The period ends before it begins.",
  badZone: "Give a time zone by its name, such as Europe/Lisbon or UTC.",

  "kind.paidIn": "Paid into escrow",
  "kind.topUp": "Added to escrow",
  "kind.payment": "Payment",
  "kind.refund": "Refund",
  "kind.ruling": "Awarded by a ruling",
  "kind.fee": "Fee for a ruling",
  "kind.credit": "Delayed payout",
  "kind.released": "Paid out of escrow",
});
