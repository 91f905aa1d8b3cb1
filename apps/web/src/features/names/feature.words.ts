import { defineWords } from "@/words/defineWords";

export const t = defineWords("names.feature", {
  book: "Address book",
});
