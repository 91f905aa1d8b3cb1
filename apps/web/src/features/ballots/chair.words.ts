import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.chair", {
  youChair: "You chair this ballot.",
  published: "Voters published",
  addAgain: "Add the same list again, and publishing goes on from where it stopped.",
  resume: "Resume publishing the roll",
  publish: "Publish the roll",
  open: "Open the voting",
  addVoters: "Add the voters",
  correct: "Correct the draft",
  close: "Close the voting",
  cancel: "Cancel the ballot",
});
