import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.courseEvents", {
  toppedUp: "{by} raised the price by {amount}.",
  requested: "{by} marked work as delivered, and asked for {amount}.",
  dueAt: "With no answer, it could be paid out from {time}.",
  requestWithdrawn: "{by} withdrew the request for payment.",
  refused: "{by} asked for changes.",
  unanswered: "The review period passed with no answer, so the {amount} that was asked for fell due.",
  proposedDeadline: "{by} proposed to move the deadline to {time}.",
  proposedArbitrator: "{by} proposed {arbitrator} as the arbitrator.",
  changeWithdrawn: "{by} set the proposed change aside.",
  changed: "{by} accepted the change. From then on the arbitrator was {arbitrator}.",
  deadline: "The deadline was {time}.",
  extended: "{by} extended the deadline to {time}.",
  payeeNamed: "{by} asked to be paid at {payee}.",
  "answered.accepted": "{by} agreed to arbitrate.",
  "answered.declined": "{by} declined to arbitrate.",
  asked: "{by} asked a question.",
  reasons: "{by} gave the reasons for the ruling.",
});
