import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.result", {
  votesMissing: "The network connection has not sent all of the votes. Try again.",
  wins: "{winner} wins.",
  verdict: "The verdict is {winner}.",
  tie: "It is a tie between {winners}.",
  halfway: "The verdict is halfway between {winners}.",
  tooFewJurors: "There is no verdict: it needed {votes, number} jurors to name a share.",
  unsettled: "There is no verdict: enough jurors voted, but nobody has settled the case on their votes.",
  replaced: "The parties replaced this jury before it gave a verdict.",
  noQuorum: "There is no winner: the turnout of {turnout} is short of the quorum of {quorum}.",
  "nobodyVoted.winner": "There is no winner: nobody voted.",
  "nobodyVoted.verdict": "There is no verdict: nobody voted.",
  "allAbstained.winner": "There is no winner: all who took part abstained.",
  "allAbstained.verdict": "There is no verdict: all who took part abstained.",
  "undecided.winner":
    "There is no winner: no {noun, select, proposal {proposal} other {option}} reached the votes that it needed.",
  "undecided.verdict":
    "There is no verdict: no {noun, select, proposal {proposal} other {option}} reached the votes that it needed.",
  stillDraft: "This ballot is still a draft.",
  cancelled: "This ballot was cancelled, and has no result.",
  moot: "The agreement ended without a verdict.",
  stillOpen: "Voting is still open, so there is no result yet.",
  majority: "{winner} holds a majority of the votes still in play.",
  level: "{winners} are level.",
  dropsOut: "{last} is last, and drops out.",
  behindEarlier: "{tied} tie for last. {last} drops out, because it was behind in round {round, number}.",
  listedLater: "{tied} tie for last. {last} drops out, because no earlier round settles it and it is listed later.",
});
