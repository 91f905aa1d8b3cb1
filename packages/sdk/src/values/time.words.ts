import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("time", {
  tooLate: "Choose a time before the year 2105, in whole seconds.",
});
