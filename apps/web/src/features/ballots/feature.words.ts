import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.feature", {
  section: "Ballots",
  pitch: "Run an election from a spreadsheet of members: one choice, approval or ranked. Anyone can recount it.",
  see: "See ballots",
  record: "Ballot",
  new: "New ballot",
  edit: "Correct the draft",
});
