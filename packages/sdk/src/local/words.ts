import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("local", {
  only: "This works only on a local development chain.",
});
