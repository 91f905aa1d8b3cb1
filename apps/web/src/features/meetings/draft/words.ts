import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.draft", {
  what: "Your unfinished meeting",
  "template.annual": "Annual general meeting",
  "template.accounts": "Accept the accounts",
  "template.ruleChange": "Change the rules",
  "template.board": "Elect the board",
  "template.election": "Board election",
  rollFile: "The members of meeting {id}",
  replaceAsk: "Replace your unfinished meeting?",
  replaceBody: "You have started on a meeting and not published it. This would take its place.",
  keep: "Keep it",
  replace: "Replace it",
});
