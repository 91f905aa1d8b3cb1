import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.arbitrator", {
  "accept.title": "Agree to arbitrate",
  "accept.effect":
    "The parties see that you are willing to decide between them. After a dispute you have at least {period} to rule.",
  "accept.done": "You have agreed to arbitrate",
  "decline.title": "Decline to arbitrate",
  "decline.effect": "The parties see that you will not decide between them, so that they can agree on someone else.",
  "decline.stays": "You stay the arbitrator until they do. A dispute that gets no ruling sends the money back.",
  "decline.done": "You have declined",
  changeable: "No money moves, and you can change your answer.",

  "ask.title": "Ask a question",
  "ask.confirm": "Ask the parties",
  "ask.blank": "Write your question.",
  "ask.question": "Question",
  "ask.effect": "Your question is added to the timeline, and both parties are asked to answer it.",
  "ask.clock": "A question does not stop the clock: the deadline is still {time}.",
  "ask.done": "Your question is on the timeline",
});
