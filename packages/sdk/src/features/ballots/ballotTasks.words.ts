import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.ballotTasks", {
  vote: "Cast your vote",
  noSayByTime: "Voting closes at {time}, and you will have had no say.",
  noSayByChair: "The chair can close the voting at any moment, and you will have had no say.",
  verdict: "Vote on the verdict",
  noVerdict:
    "Voting closes at {time}, or with a verdict that you had no say in. With no verdict by then, the stakes go back and the jury earns no fee.",
  settledWithout:
    "From {time}, or sooner if the others agree, the case can be decided without you. Only those who vote share the fee.",
  closeFull: "Close the voting: everyone has voted",
  closeLater: "Close the voting when it is time: {voted, number} of {size, number} voted",
  neverResult: "There is never a result, since only you can close the voting.",
  "draft.newTime": "Correct the draft: its closing time has passed",
  "draft.publishRoll": "Publish the roll",
  "draft.lowerQuorum": "Correct the draft: its quorum is too high",
  "draft.open": "Open the voting",
  staysDraft: "It stays a draft, and nobody can vote.",
  staysDraftUntil: "It stays a draft, and nobody can vote. From {time} it cannot open without a new closing time.",
});
