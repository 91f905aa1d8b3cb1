import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.recount", {
  votesPruned:
    "Some of this ballot's votes are older than the records that the network connection keeps. A recount needs a node with full history.",
  "fault.notOnRoll": "{voter} voted, but is not on the roll.",
  "fault.invalid": "{voter} cast a vote that the rules do not allow.",
  "fault.twice": "{voter} voted twice, though votes are final.",
  "fault.weight": "{voter} voted with another weight than the roll gives them.",
  differs: "{figure}: {here} in the recount, {there} in the contract.",
  voters: "Voters on the roll",
  rollWeight: "The roll's weight",
  tookPart: "Voters who took part",
  turnout: "Turnout",
  abstentions: "Abstentions",
  tally: "Proposal {number, number}",
  otherResult: "The recount comes to another result than the contract's records give.",
});
