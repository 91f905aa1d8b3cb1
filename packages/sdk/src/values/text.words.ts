import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("text", {
  empty: "This cannot be empty.",
  tooLong: "This is {count, plural, one {# character} other {# characters}} too long.",
  tooMany: "There are too many {list, select, files {files} milestones {milestones} other {entries}}. Remove some.",
  over: "{count, plural, one {# character} other {# characters}} over",
  left: "{count, plural, one {# character} other {# characters}} left",
});
