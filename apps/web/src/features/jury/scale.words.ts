import { defineWords } from "@/words/defineWords";

export const t = defineWords("jury.scale", {
  "tick.none": "None",
  "tick.quarter": "¼",
  "tick.half": "½",
  "tick.threeQuarters": "¾",
  "tick.all": "All",
  axis: "{role, select, seller {The seller's} buyer {The buyer's} client {The client's} other {The second party's}} share",
  "key.vote": "A vote",
  "key.median": "The middle",
  "key.verdict": "The verdict",
  "key.range": "Where it can still fall",
  votesFor: "{share}: {votes, plural, one {# vote} other {# votes}}",
  noVotes: "No juror has named a share.",
});
