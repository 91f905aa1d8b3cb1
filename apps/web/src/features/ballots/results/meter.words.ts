import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.meter", {
  progress: "{done, number} of {total, number}",
});
