import { defineWords } from "../../../words/defineWords.ts";

const HAS = "{sellerIs, select, you {have} other {has}}";
const PROPOSES = "{by} {byIs, select, you {propose} other {proposes}}";

export const say = defineWords("escrow.course", {
  requested: `{seller} ${HAS} marked work as delivered, and asked for {amount}.`,
  answerBy: "{buyer} can pay, ask for changes or dispute until {time}.",
  due: "The review period ended on {time} with no answer, so that is owed.",
  refused: "{buyer} asked for changes.",
  heldOpen: "The time for requests ended on {agreed}. A dispute is possible until {time}.",
  newDeadline: `${PROPOSES} to move the deadline to {deadline}. The proposal lasts until {time}.`,
  newArbitrator: `${PROPOSES} {arbitrator} as the arbitrator. The proposal lasts until {time}.`,
  newBoth: `${PROPOSES} to move the deadline to {deadline}, with {arbitrator} as the arbitrator. The proposal lasts until {time}.`,

  fallsDue: "From {time}, anyone can pay out the {amount} to {seller}.",
  dueWaits: "The {amount} waits here until anyone pays it out to {seller}.",
  neverDue: "The request is not paid by itself, since there is no review period.",
  restFrom: "From {time}, anyone can close the agreement, and the other {rest} goes to {payee}.",
});
