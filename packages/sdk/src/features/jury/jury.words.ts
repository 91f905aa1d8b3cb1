import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("jury.reads", {
  unnamed: "Unnamed jury",
});
