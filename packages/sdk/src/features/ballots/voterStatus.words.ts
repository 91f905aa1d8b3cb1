import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.voterStatus", {
  cancelled: "Nothing here. You can copy this ballot into a new draft.",
  noRoll: "Nothing yet. The chair has still to publish the list of voters.",
  afterwards: "Anyone can recount the votes, and save them as a file.",
  counted: "Your vote is counted.",
  countedAs: "Your vote is counted: {choices}.",
  didNotVote: "You did not vote.",
  connectToSee: "Connect a wallet to see whether you are on the roll.",
  connectToVote: "Connect a wallet to see whether you are on the roll, and to vote.",
  notOnRoll: "This account is not on the roll, so it has no vote here.",
  "early.equal": "You are on the roll, and can vote once the chair opens the voting.",
  "early.weighted": "You are on the roll with a weight of {weight}, and can vote once the chair opens the voting.",
  "due.equal": "You are on the roll, and have not voted yet.",
  "due.weighted": "You are on the roll with a weight of {weight}, and have not voted yet.",
  mayChange: "You can change it until the voting closes.",
});
