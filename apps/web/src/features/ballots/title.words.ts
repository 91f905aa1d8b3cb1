import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.title", {
  numbered: "Ballot {id}",
});
