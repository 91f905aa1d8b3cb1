import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.page", {
  back: "Ballots",
  ballot: "Ballot",
  what: "this ballot",
  number: "Ballot {id}",
  missing: "The network connection no longer keeps this ballot's words, so its options are shown by their numbers.",
  readCase: "Read the case first",
  readAbout: "Read about it first",
  about: "About this ballot",
  newer: "A newer Guildhall wrote this, so it is shown as it is stored.",
  theCase: "the case",
  options: "Options",
  rules: "Rules",
  chair: "Chair",
  jury: "Jury",
  chairHelp: "What can the chair do?",
});
