import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.file", {
  what: "This file of minutes",
  tooLarge: "This file is larger than the limit of 200 MB.",
  notJson: "These minutes are damaged or cut short. Save them again from the meeting's page.",
  notMinutes: "This is not a file of Guildhall minutes.",
  field: "These minutes are damaged: “{field}” is missing or not as it should be.",
  seal: "These minutes have been altered: their questions, rules or roll are not those that the meeting was sealed with.",
  journal: "These minutes have been altered: their papers are not those that the meeting recorded.",
  tellers: "These minutes have been altered: the tellers' messages in them do not open these papers.",
  noSeed: "These minutes need a lot to be drawn, and lack the closing block that seeds it.",
  notRanked: "Only a ranking can be saved as BLT.",
});
