import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.recount", {
  title: "Recount",
  start: "Recount",
  again: "Recount again",
  lead: "Check the result yourself: this device reads every vote and counts them afresh.",
  help: "How does a recount work?",
  votersRead: "Voters read",
  votesRead: "Votes read",
  failed: "Could not recount",
  outdated: "The ballot has moved on since this recount. Recount again to bring it up to date.",
  differs: "The recount does not agree with the official count",
  whyDiffers:
    "The network connection may have sent wrong records. Recount through another one before relying on either.",
  agrees: "The recount agrees with the official count",
  counted: "It counted {votes, plural, one {# vote} other {# votes}}.",
  countedLatest:
    "It counted {votes, plural, one {# vote} other {# votes}}, and set aside {replaced, plural, one {# earlier vote} other {# earlier votes}} that had been changed.",
  saveCsv: "Save as CSV",
  saveBlt: "Save as BLT",
  noBlt: "There is no BLT file, since it would read approvals as rankings.",
  votes: "Recounted votes",
  weight: "Weight: {weight}",
});
