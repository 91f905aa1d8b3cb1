import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("meetings.watch", {
  "task.vote": "Voting has opened, and you are a member.",
  "task.voteAsProxy": "Voting is open, and you have been named as a proxy.",
  "task.closeMeeting": "Voting has opened, with no closing time.",
  "task.declareResult": "Voting has closed.",
  "task.makeKey": "You are named as a teller of a secret vote.",
  "task.openCount": "Voting has closed, and you are a teller.",
  "task.finishDraft": "You have begun a meeting.",
});
