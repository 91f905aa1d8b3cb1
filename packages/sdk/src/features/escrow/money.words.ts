import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.money", {
  "status.Open": "Open",
  "status.Active": "Active",
  "status.Disputed": "Disputed",
  "status.Closed": "Closed",
  "reason.Cancelled": "Cancelled",
  "reason.Settled": "Settled",
  pastDeadline: "Past deadline",
  delivered: "Delivered",
  paymentDue: "Payment due",
  noVerdict: "No verdict",
  payoutWaiting: "Payout waiting",
  decided: "Decided",
  neverStarted: "Never started",
  paid: "Paid",
  partPaid: "Part paid",
  refunded: "Refunded",
  conceded: "Conceded",
  created: "Created",
  paidIn: "Paid in",
});
