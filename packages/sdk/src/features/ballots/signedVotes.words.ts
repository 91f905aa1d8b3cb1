import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.signedVotes", {
  title: "Submit {count, plural, one {# signed vote} other {# signed votes}}",
  pays: "You pay the network fee for {count, plural, one {# vote} other {# votes}} on ballot {id}.",
  step: "Submit {count, plural, one {# vote} other {# votes}}",
  done: "The votes are submitted",
  ballotRow: "Ballot",
  votesRow: "Signed votes",
  count: "{count, number}",
  next: "You pay the network fee. A vote that cannot count is left out, and the others are counted.",
  freeVotingEnded: "Free voting has ended, since the ballot is about to close.",
});
