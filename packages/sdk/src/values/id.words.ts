import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("id", {
  missing: "The record's number is missing. Check the link you were given.",
  notDigits: "A record's number has digits only, such as 12. Check the link you were given.",
});
