import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.choose", {
  title: "New vote",
  lead: "Choose where to start. You can change every question before you publish it.",
  back: "All meetings",
  "kind.annual": "Annual meeting",
  "hint.annual": "The accounts, a rule change and a board election, on one paper.",
  "kind.election": "Board election",
  "hint.election": "Several seats, filled from the members' rankings.",
  "kind.motion": "Single motion",
  "hint.motion": "For or against, with the majority that your rules ask for.",
  "kind.ballot": "Quick ballot",
  "hint.ballot": "One question with one winner, and totals that show as people vote.",
  unfinished: "You have an unfinished meeting.",
  goOn: "Go on with it",
  earlier: "Or start from a meeting that you chaired",
  earlierHint: "Its questions, members and rules are copied.",
  noMeetings: "This site cannot hold meetings yet. Whoever set it up can add them with “guildhall upgrade”.",
});
