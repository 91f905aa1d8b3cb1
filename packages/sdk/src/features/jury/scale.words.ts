import { defineWords } from "../../words/defineWords.ts";

const PAYS =
  "{paid, select, first {{toFirst} to {first}} second {{toSecond} to {second}} other {{toSecond} to {second} and {toFirst} to {first}}}";

export const say = defineWords("jury.scale", {
  party:
    "{role, select, seller {the seller} buyer {the buyer} client {the client} first {the first party} other {the second party}}",
  "share.none": "Nothing to {party}",
  "share.quarter": "A quarter to {party}",
  "share.half": "Half to {party}",
  "share.threeQuarters": "Three quarters to {party}",
  "share.all": "All to {party}",
  stakesBack: "Stakes back",
  pays: `It pays ${PAYS}.`,
  awarded: `The verdict gave ${PAYS}.`,
  feeGoes: "The fee of {fee} goes to the {voters, number} jurors who voted: {each} each.",
  feeWent: "The fee of {fee} went to the {voters, number} jurors who voted: {each} each.",
  soFar: `The middle vote so far would give ${PAYS}.`,
  canMove: "The votes still out can move it, to give {second} anything from {low} to {high}.",
  lacking: "A verdict needs {lacking, plural, one {# more vote} other {# more votes}}.",
  decides: "With your vote the jury has its verdict, and the money is paid out at once.",
  ifMedian: `If that is the middle vote, the verdict gives ${PAYS}.`,
  mayDecide:
    "Your vote does not decide the case yet. If others arrive before it, it may, and then it pays out at once.",
  settlesLate: "From {time}, anyone can settle the case on the votes cast.",
});
