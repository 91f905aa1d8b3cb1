import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.calendar", {
  titled: "Deadline: {title}",
  reviewTitled: "Review ends: {title}",
  reviewNumbered: "Review ends: agreement {id}",
  numbered: "Deadline: agreement {id}",
});
