import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("fraction", {
  form: "Write a fraction as two whole numbers, such as 1/3.",
});
