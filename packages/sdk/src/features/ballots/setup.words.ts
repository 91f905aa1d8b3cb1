import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.setup", {
  method: "Choose single choice, approval or ranked choice.",
  maxChoices: "Use a whole number from 1 up.",
  closesAt: "Choose a closing time before the year 2105.",
  negativeQuorum: "A quorum cannot be negative.",
  fraction: "Write a fraction of the roll as two whole numbers, such as 1/3.",
  votersFirst: "Add the voters first: a quorum is a part of the roll.",
  rollInDoubt: "The roll can be read in more than one way. Say which is meant first.",
  rollProblems:
    "The roll has {count, plural, one {# problem} other {# problems}}. Correct the list before publishing it.",
});
