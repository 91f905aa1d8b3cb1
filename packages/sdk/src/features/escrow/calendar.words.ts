import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.calendar", {
  titled: "Deadline: {title}",
  numbered: "Deadline: agreement {id}",
});
