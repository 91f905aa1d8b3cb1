import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.story", {
  terms: "Terms",
  noTerms: "No terms were written.",
  newerVersion: "A newer Guildhall wrote this, so it is shown as it is stored.",
  earlier: "Earlier history",
  showEarlier: "Show {count, number} earlier",

  milestones: "Milestones",
  paid: "Paid",
  partPaid: "{amount} paid",
  delivered: "Delivered, and waiting to be paid",
  deliveredUntil: "Delivered. The review ends {time}",
  deliveredDue: "Delivered. The review is over, so it can be paid out",
  next: "Next",
  toCome: "To come",

  size: "{count, plural, one {# byte} other {# bytes}}",
  fingerprint: "Fingerprint",
  checkCopy: "Drop or choose a copy to check it",
  matches: "It matches",
  same: "{copy} is the same as {original}, byte for byte.",
  differs: "It does not match",
  unknownFile: "{copy} is not a file named here, or it has been changed.",

  case: "The case",
  loadingCase: "the case",
  loadingEvidence: "the terms and evidence",
  "party.first": "First party{role, select, buyer { (buyer)} client { (client)} seller { (seller)} other {}}",
  "party.second": "Second party{role, select, buyer { (buyer)} client { (client)} seller { (seller)} other {}}",
  jury: "Jury",
  inDispute: "In dispute",
  happened: "What happened, and the evidence",
});
