import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.watch", {
  "task.vote":
    "{by, select, jury {A dispute has come before your jury} other {Voting has opened, and you are on the roll}}.",
  "task.closeBallot": "Voting has opened, with no closing time.",
  "task.finishDraft": "You have begun a ballot.",
});
