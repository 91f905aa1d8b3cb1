import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.byLink.review", {
  "title.Own": "Check your vote",
  "title.ByProxy": "Check their vote",
  "cast.Own": "Cast my vote",
  "cast.ByProxy": "Cast their vote",
  back: "Back",
  blanks: "{count, plural, one {One question is} other {# questions are}} left blank.",
  public: "This vote is not secret: anyone can read it, and the chair can tell whose it is.",
  weight: "Votes that it carries: {votes}.",
  replaces: "It replaces the earlier vote.",
  changeable: "You can change it until the voting closes.",
  final: "It is final: you cannot change it.",
  ownComesFirst: "If they vote themselves, their own vote counts instead.",
  delayed: "This is taking longer than usual. Keep this page open.",
  notSent: "The vote has not been cast",
  otherWay: "You can also save it, and send the file to the chair, who can hand it in until the voting closes.",
  save: "Save the vote as a file",
  fileName: "Vote in meeting {id}.json",
});
