import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("meetings.tasks", {
  vote: "Cast your vote",
  voteAsProxy: "Vote as the proxy of {count, plural, one {# member} other {# members}}",
  noSayByTime: "Voting closes at {time}, and {who, select, member {you} other {they}} will have had no say.",
  noSayByChair:
    "The chair can close the voting at any moment, and {who, select, member {you} other {they}} will have had no say.",
  close: "Close the voting when it is time: {voted, number} of {size, number} voted",
  neverResult: "There is never a result, since only you can close the voting.",
  declare: "Declare the result",
  undeclared: "Anyone can count the papers, but the result is not put on record.",
  finish: "Finish the draft, and open the voting",
  open: "Open the voting: the tellers have made the key",
  makeKey: "Do your part as a teller, in making the key",
  neverOpens: "The voting cannot open until you have, or the chair names another teller.",
  openCount: "Open the count, as a teller",
  neverCounted: "Unless enough of the other tellers do, the votes are never counted.",
  othersWillDo: "Enough other tellers have sent their parts. Yours is needed only if one of theirs fails its check.",
  staysDraft: "It stays a draft, and nobody can vote.",
});
