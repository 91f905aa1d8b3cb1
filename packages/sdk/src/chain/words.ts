import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("chain", {
  behind: "The network's node is a little behind. Try again in a moment.",
});
