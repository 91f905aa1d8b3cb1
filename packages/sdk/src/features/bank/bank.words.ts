import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("bank.link", {
  missing: "The bank's address is missing.",
  invalid: "The bank's address is not valid.",
  check: "Check the link you were given.",
});
