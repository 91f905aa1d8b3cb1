import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.vote", {
  title: "Your vote",
  counted: "Your vote is counted",
  change: "Change your vote",
  sendMyself: "Send it myself",
  waiting: "Your vote is on its way, and is not counted yet",
  willSay: "This page will say so as soon as it is counted.",
  firstCounts: "If you also send a vote yourself, the first to arrive counts.",
  failed: "Your free vote could not be counted",

  options: "the options",
  chooseOne: "Choose one.",
  approveUpTo: "Approve up to {most, number}. You have chosen {count, number}.",
  approveAny: "Approve as many as you like. You have chosen {count, number}.",
  abstain: "Abstain",
  abstainHint: "Counts toward the turnout, and for no option.",
  public: "Votes are public: anyone can see how you voted.",
  publicHelp: "Who can see my vote?",
  restored: "These marks were kept from earlier. They count only once you vote.",

  vote: "Vote",
  voteFree: "Vote for free",
  votePaying: "Vote and pay the fee",
  chooseFirst: "Choose first, or abstain.",
  chooseVerdict: "Choose your verdict",
  freeHelp: "Does voting cost anything?",

  connect: "Connect a wallet",
  place: "your place on the roll",
});
