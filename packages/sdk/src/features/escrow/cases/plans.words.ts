import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.casePlans", {
  "settle.early": "The jurors still out could change the verdict. They have until {time}: try again then.",
  "settle.title": "Settle the case",
  "settle.effect": "The middle vote becomes the verdict. {voted, number} of {jurors, number} jurors have voted.",
  "settle.final": "A verdict is final, and pays out at once.",
  "settle.overtaken": "If another juror votes first, that vote counts too, and settles the case instead.",
  "settle.confirm": "Settle and pay out {amount}",
  "settle.done": "The verdict is paid out",

  "ask.title": "Ask the parties a question",
  "ask.question": "Question",
  "ask.blank": "Write your question.",
  "ask.effect": "It goes on the timeline as yours, and both parties are asked to answer. The jury gets no more time.",
  "ask.confirm": "Send the question",
  "ask.done": "Your question is on the timeline",
});
