import { defineWords } from "@/words/defineWords";

export const t = defineWords("jury.help", {
  title: "Juries",
  question: "How does a jury decide?",
  votes:
    "After a dispute, each member names the seller's share: none, a quarter, half, three quarters or all. The middle vote decides, and the money is paid out as soon as the votes still out cannot move it.",
  example:
    "If three jurors say none, a quarter and all, the seller gets a quarter. With an even number of votes, the verdict is halfway between the middle two. Where both sides have a stake, it is the second party's share that is named.",
  earlier:
    "A jury that was formed before this site was upgraded works differently: each member votes for one party or for sending the stakes back, and enough of them must vote the same way.",
  names: "Anyone can form a jury under any name, and its members never change. Go by the members, not the name.",

  "late.question": "What if a juror does not vote?",
  "late.settle":
    "In the last quarter of the time for a ruling, anyone can settle the case on the votes cast, if most of the jurors have voted. Nothing is paid by itself: someone has to press the button before the deadline.",
  "late.silence":
    "With no verdict by the deadline, the money goes back to whoever paid it in. Before that, the parties can agree on a split, on more time or on another arbitrator.",

  "seat.question": "I have been put on a jury. What is asked of me?",
  "seat.answer":
    "Anyone can put anyone on a jury, so say whether you will serve. People see your answer before they pay. It binds you to nothing.",
  "seat.work":
    "When there is a dispute, read the terms and the evidence on the agreement's page, ask the parties what you need to know, and vote there. Your vote is public and final.",
  "seat.fee": "Those who voted before the verdict share any fee equally. You can have yours sent to another address.",
});
