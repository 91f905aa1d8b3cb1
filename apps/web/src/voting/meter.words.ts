import { defineWords } from "@/words/defineWords";

export const t = defineWords("voting.meter", {
  progress: "{done, number} of {total, number}",
});
