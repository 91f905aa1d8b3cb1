import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.case", {
  voted: "{voted, number} of {jurors, number} jurors {voted, plural, one {has} other {have}} voted.",
  settleNow: "Anyone can now settle the case on their votes, until {deadline}.",
  settleLater: "From {time} until {deadline}, anyone can settle the case on the votes cast.",
  secondBallot: "The jury's ballot closed with too few votes. The deadline is later, so anyone can open a second one.",
});
