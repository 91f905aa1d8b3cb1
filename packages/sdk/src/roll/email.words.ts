import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("roll.email", {
  notAnEmail: "Enter one e-mail address, such as name@example.org.",
});
