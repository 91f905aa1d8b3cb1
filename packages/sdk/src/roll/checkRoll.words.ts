import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("roll.check", {
  rollInDoubt: "The roll can be read in more than one way. Say which is meant first.",
  rollProblems:
    "The roll has {count, plural, one {# problem} other {# problems}}. Correct the list before publishing it.",
  noLinks: "{count, plural, one {# member has} other {# members have}} neither a wallet nor a voting link.",
});
