import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.draftHelp", {
  "list.question": "What should a list of voters look like?",
  "list.what":
    "Ask each member for their wallet's address, which starts with 0x. Type or paste the addresses one to a line, or choose the spreadsheet that you already keep. Headings, names and other columns can stay in it.",
  "list.weights":
    "Everyone has one vote, unless the list gives each a number, called their weight, under a heading such as Votes or Shares. If it is unclear what a column means, you are asked.",
  "list.problems":
    "A line that cannot be read is shown with its number and the reason. Correct it, or choose to go on without it. Whoever is left off cannot vote, and nobody can be added once the voting is open.",
  "list.private":
    "The addresses and weights become public for good. Names and all else in the file stay on your device, and are forgotten once the list is published.",
  "list.later":
    "If the list is not ready, leave it empty, and under More rules choose to publish the ballot as a draft.",

  "method.question": "Which way of voting should I choose?",
  "method.single": "Single choice suits a yes or no question, or two candidates. The option with the most votes wins.",
  "method.approval":
    "Approval suits a choice of date or place. Voters tick all that they can accept, and the one with the most ticks wins.",
  "method.ranked":
    "Ranked choice suits an election with three or more candidates. The last-placed one drops out and their votes move to each voter's next choice, until one has a majority.",
});
