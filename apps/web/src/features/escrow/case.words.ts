import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.case", {
  votes: "The jury's votes",
  stillOut: "Not voted: {jurors}",
  help: "How a jury decides",
  lateHelp: "What if a juror does not vote?",
});
