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
  walletNotSetUp:
    "This wallet is not set up on {chain} yet, so its signature cannot be checked there. Vote directly, paying the network fee. That sets the wallet up, and free votes work from then on.",
  freeVotingEnded: "Free voting has ended, since the ballot is about to close.",
});
