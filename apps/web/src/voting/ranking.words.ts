import { defineWords } from "@/words/defineWords";

export const t = defineWords("voting.ranking", {
  how: "Pick your favourite first, then as many more as you like. A later choice counts only once your earlier ones are out.",
  ranked: "Your ranking",
  unranked: "Not ranked",
  add: "Rank {name}",
  up: "Move {name} up",
  down: "Move {name} down",
  remove: "Remove {name} from your ranking",
  moved: "{name} is now number {rank, number} of {count, number}.",
  removed: "{name} is no longer ranked.",
});
