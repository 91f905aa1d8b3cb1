import { defineWords } from "@/words/defineWords";

export const t = defineWords("jury.feature", {
  list: "Juries",
  new: "Form a jury",
});
