import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.roll", {
  title: "Roll",
  lead: "Only these people can vote.",
  none: "No voters are registered yet.",
  what: "the roll",
  voters: "Voters",
  published: "Published so far",
  totalWeight: "Total weight",
  count: "{count, number}",
  browse: "Browse the roll",
  lookUpField: "Look up an address",
  lookUpHint: "Is it on the roll, and has it voted?",
  lookUp: "Look up",
  "voted.equal": "{who} {whoIs, select, you {are on the roll, and have} other {is on the roll, and has}} voted.",
  "voted.weighted":
    "{who} {whoIs, select, you {are on the roll with a weight of {weight}, and have} other {is on the roll with a weight of {weight}, and has}} voted.",
  "due.equal": "{who} {whoIs, select, you {are on the roll, and have} other {is on the roll, and has}} not voted.",
  "due.weighted":
    "{who} {whoIs, select, you {are on the roll with a weight of {weight}, and have} other {is on the roll with a weight of {weight}, and has}} not voted.",
  absent: "{who} {whoIs, select, you {are} other {is}} not on the roll.",
  absentSoFar: "{who} {whoIs, select, you {are} other {is}} not on the part of the roll that is published.",
});
