import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.setup", {
  method: "Choose single choice, approval or ranked choice.",
  maxChoices: "Use a whole number from 1 up.",
  closesAt: "Choose a closing time before the year 2105.",
  negativeQuorum: "A quorum cannot be negative.",
  votersFirst: "Add the voters first: a quorum is a part of the roll.",
});
